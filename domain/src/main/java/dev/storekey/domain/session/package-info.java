/** Sessions, which every kind of login creates, and how long each kind lasts. */
@NullMarked
package dev.storekey.domain.session;

import org.jspecify.annotations.NullMarked;
