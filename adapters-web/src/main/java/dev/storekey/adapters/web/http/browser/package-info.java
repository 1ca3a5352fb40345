/** Support for routes that serve browsers: cookies, and the {@code @WebPage} annotation. */
@NullMarked
package dev.storekey.adapters.web.http.browser;

import org.jspecify.annotations.NullMarked;
