/**
 * Getting live settings to Shopify. Nothing is queued durably: a shop is owed a publication
 * whenever its live version is ahead of its link's progress.
 */
@NullMarked
package dev.storekey.application.publishing;

import org.jspecify.annotations.NullMarked;
