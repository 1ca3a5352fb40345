/** What a platform's operator does to accounts, and its webhooks. */
package dev.storekey.bootstrap.platform;
