/** Who may call each route and page, and the gateway. */
package dev.storekey.bootstrap.access;
