/**
 * The client of the Controller, which is a platform's account service, and of its cells. There are
 * no web controllers here.
 */
@NullMarked
package dev.storekey.adapters.controller;

import org.jspecify.annotations.NullMarked;
