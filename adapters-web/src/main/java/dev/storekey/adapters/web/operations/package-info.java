/** The routes for those who run Storekey: health, metrics and the API's own documentation. */
@NullMarked
package dev.storekey.adapters.web.operations;

import org.jspecify.annotations.NullMarked;
