/**
 * What the host asks of outgoing calls: a proxy to go through, and a private CA to trust. It uses
 * only the JDK, so that the server and the command line can share it.
 */
@NullMarked
package dev.storekey.network;

import org.jspecify.annotations.NullMarked;
