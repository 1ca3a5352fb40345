package dev.storekey.adapters.web.http.gate;

import dev.storekey.domain.account.Person;
import org.jspecify.annotations.Nullable;

/**
 * The caller of the one route that takes a person or a service key.
 *
 * @param person null for a service key
 */
public record PersonOrOperator(@Nullable Person person) {}
