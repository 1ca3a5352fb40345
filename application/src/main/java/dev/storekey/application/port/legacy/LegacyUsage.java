package dev.storekey.application.port.legacy;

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

  /**
   * Whether any use is kept for the permit's account. It is called for every page that an owner
   * opens.
   */
  boolean hasAny(Permit permit);

  /** All that is kept for an account, in no order. */
  List<LegacyUse> ofAccount(SystemAccountId account);

  /** All accounts' requests on each day from this one on. A day with none is left out. */
  SortedMap<LocalDate, Tally> dailySince(LocalDate first);
}
