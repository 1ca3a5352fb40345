/** CLI tokens, and the ways to get and to lose one. */
package dev.storekey.bootstrap.token;
