/**
 * Publishing live settings to Shopify. There is no durable queue: a shop needs publishing whenever
 * its live version is newer than the version recorded in its link.
 */
@NullMarked
package dev.storekey.application.publishing;

import org.jspecify.annotations.NullMarked;
