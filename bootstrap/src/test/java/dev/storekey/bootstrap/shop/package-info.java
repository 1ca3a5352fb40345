/** A shop's settings and fields. */
package dev.storekey.bootstrap.shop;
