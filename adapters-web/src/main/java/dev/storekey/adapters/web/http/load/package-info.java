/** What keeps one caller from taking the memory, threads and connections that others need. */
@NullMarked
package dev.storekey.adapters.web.http.load;

import org.jspecify.annotations.NullMarked;
