/**
 * What every request passes through: the gate that authenticates it, strict reading of its query
 * and body, and the one place where a refusal becomes a status.
 */
@NullMarked
package dev.storekey.adapters.web.http;

import org.jspecify.annotations.NullMarked;
