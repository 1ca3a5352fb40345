/** The server's HTTP API, and what its refusals mean to the person at the keyboard. */
@NullMarked
package dev.storekey.cli.api;

import org.jspecify.annotations.NullMarked;
