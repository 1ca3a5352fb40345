/**
 * What the host asks of outgoing calls: a proxy to go through, and a private CA to trust. The
 * server and the command line share it.
 */
@NullMarked
package dev.storekey.network;

import org.jspecify.annotations.NullMarked;
