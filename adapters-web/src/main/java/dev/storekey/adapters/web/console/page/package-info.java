/** What every page shares: rendering, layout, links, assets and the error page. */
@NullMarked
package dev.storekey.adapters.web.console.page;

import org.jspecify.annotations.NullMarked;
