/**
 * An identity provider and demo data, so that Storekey can be tried with nothing else running. For
 * development only: start-up refuses both in production.
 */
@NullMarked
package dev.storekey.adapters.local;

import org.jspecify.annotations.NullMarked;
