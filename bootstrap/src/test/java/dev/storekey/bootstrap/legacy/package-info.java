/** Legacy API keys. */
package dev.storekey.bootstrap.legacy;
