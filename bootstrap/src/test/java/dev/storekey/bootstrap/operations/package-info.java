/** Running the server: starting, stopping, its commands, its log and several nodes. */
package dev.storekey.bootstrap.operations;
