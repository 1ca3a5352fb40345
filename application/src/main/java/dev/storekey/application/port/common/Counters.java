package dev.storekey.application.port.common;

import dev.storekey.domain.shared.AccountId;
import java.util.Optional;

/** Each account's own numbers, by name, such as how much of a quota it has used. */
public interface Counters {
  record Counter(AccountId account, String name, long value) {}

  /** Empty until it is set. */
  Optional<Long> get(AccountId account, String name);

  void set(Counter counter);

  /** Adds to a counter, however many others do at once. One that has never been set stays so. */
  void add(AccountId account, String name, long amount);
}
