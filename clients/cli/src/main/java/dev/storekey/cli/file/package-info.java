/** Files on disk: settings in any Unicode encoding, atomic writes, and folders for secrets. */
@NullMarked
package dev.storekey.cli.file;

import org.jspecify.annotations.NullMarked;
