/** Reading a platform's accounts from the CSV file that a spreadsheet saved. */
@NullMarked
package dev.storekey.cli.sheet;

import org.jspecify.annotations.NullMarked;
