/**
 * A real Storekey for an application's tests. Begin with {@link
 * dev.storekey.testkit.StorekeyExtension}.
 */
@NullMarked
package dev.storekey.testkit;

import org.jspecify.annotations.NullMarked;
