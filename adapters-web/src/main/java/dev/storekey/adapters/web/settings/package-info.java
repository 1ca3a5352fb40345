/** The routes of a shop's settings and their history. Their fields are in camelCase. */
@NullMarked
package dev.storekey.adapters.web.settings;

import org.jspecify.annotations.NullMarked;
