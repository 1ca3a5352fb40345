/** Settings on disk: read as people save them, and written whole or not at all. */
@NullMarked
package dev.storekey.cli.file;

import org.jspecify.annotations.NullMarked;
