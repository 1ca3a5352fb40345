/** Long lists, read a part at a time. */
@NullMarked
package dev.storekey.application.port.paging;

import org.jspecify.annotations.NullMarked;
