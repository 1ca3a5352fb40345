/** Makes access decisions in batches, so that those which arrive together share one read. */
@NullMarked
package dev.storekey.application.authentication.decisions;

import org.jspecify.annotations.NullMarked;
