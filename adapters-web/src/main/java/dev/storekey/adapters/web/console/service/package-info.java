/** The pages of service accounts. */
@NullMarked
package dev.storekey.adapters.web.console.service;

import org.jspecify.annotations.NullMarked;
