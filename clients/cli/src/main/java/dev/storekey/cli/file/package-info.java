/** Files on disk: text and settings to read, atomic writes, and folders for secrets. */
@NullMarked
package dev.storekey.cli.file;

import org.jspecify.annotations.NullMarked;
