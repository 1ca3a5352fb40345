/** The client for the server's HTTP API, and the messages that explain its errors to the user. */
@NullMarked
package dev.storekey.cli.api;

import org.jspecify.annotations.NullMarked;
