/** Storekey while it is killed, cut off from its store, or sent what no client should send. */
package dev.storekey.bootstrap.faults;
