/** Shopify, and the store of the links to it. */
@NullMarked
package dev.storekey.application.port.publishing;

import org.jspecify.annotations.NullMarked;
