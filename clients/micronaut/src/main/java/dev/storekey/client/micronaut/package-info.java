/**
 * Guards a Micronaut application with Storekey. Set {@code storekey.url}, put {@link
 * dev.storekey.client.micronaut.RequiresScopes} on a route, and take a {@link
 * dev.storekey.client.Caller} as its argument.
 */
@NullMarked
package dev.storekey.client.micronaut;

import org.jspecify.annotations.NullMarked;
