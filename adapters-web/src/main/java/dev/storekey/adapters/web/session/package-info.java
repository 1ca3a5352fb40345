/** The routes of sessions, and of the keys that sign them. */
@NullMarked
package dev.storekey.adapters.web.session;

import org.jspecify.annotations.NullMarked;
