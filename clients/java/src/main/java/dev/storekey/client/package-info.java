/**
 * Storekey for Java. {@link dev.storekey.client.StorekeyClient} guards an API, {@link
 * dev.storekey.client.StorekeyAdmin} calls the service API, and {@link
 * dev.storekey.client.Webhooks} verifies a delivery. Every type here but the builder is safe to
 * share between threads.
 */
@NullMarked
package dev.storekey.client;

import org.jspecify.annotations.NullMarked;
