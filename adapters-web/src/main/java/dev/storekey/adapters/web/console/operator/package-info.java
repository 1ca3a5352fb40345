/** The pages of the people who run the platform. */
@NullMarked
package dev.storekey.adapters.web.console.operator;

import org.jspecify.annotations.NullMarked;
