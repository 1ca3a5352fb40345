/** What a route needs in order to serve a browser: cookies, and the mark of a page. */
@NullMarked
package dev.storekey.adapters.web.http.browser;

import org.jspecify.annotations.NullMarked;
