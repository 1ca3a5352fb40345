package dev.storekey.application.port;

import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.LegacyUse;
import java.util.List;

/** What legacy keys were used for: one {@link LegacyUse} for each account, key and day. */
public interface LegacyUsage {

  /** Adds the use to the total for its key and day, as {@link LegacyUse#plus} does. */
  void add(LegacyUse use);

  /** All that is kept for the permit's account, in no order. */
  List<LegacyUse> of(Permit permit);
}
