/** A workspace's rules, and what stricter ones would stop. */
@NullMarked
package dev.storekey.application.rules;

import org.jspecify.annotations.NullMarked;
