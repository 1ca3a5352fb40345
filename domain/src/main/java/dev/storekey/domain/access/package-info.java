/**
 * Who is calling and what they may do. Every credential resolves to an {@link
 * dev.storekey.domain.access.Actor} holding a Grant, and every protected operation asks that Actor
 * for a Permit.
 */
@NullMarked
package dev.storekey.domain.access;

import org.jspecify.annotations.NullMarked;
