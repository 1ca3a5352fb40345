package dev.storekey.application.port;

import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.Tally;
import dev.storekey.domain.shared.SystemAccountId;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;

/** What legacy keys were used for: one {@link LegacyUse} for each account, key and day. */
public interface LegacyUsage {

  /** Adds the use to the total for its key and day, as {@link LegacyUse#plus} does. */
  void add(LegacyUse use);

  /** All that is kept for the permit's account, in no order. */
  List<LegacyUse> of(Permit permit);

  /** Whether {@link #of} would give anything. It is called for every page that an owner opens. */
  default boolean hasAny(Permit permit) {
    return !of(permit).isEmpty();
  }

  /** All that is kept for an account, for the platform. */
  default List<LegacyUse> ofAccount(SystemAccountId account) {
    throw Store.lacks("reporting on legacy keys for the platform");
  }

  /** All accounts' requests on each day from this one on. A day with none is left out. */
  default SortedMap<LocalDate, Tally> dailySince(LocalDate first) {
    throw Store.lacks("reporting on legacy keys for the platform");
  }
}
