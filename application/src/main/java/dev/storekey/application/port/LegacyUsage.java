package dev.storekey.application.port;

import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.LegacyUse;
import java.util.List;

/** What legacy keys were used for: one {@link LegacyUse} for each account, key and day. */
public interface LegacyUsage {

  /** Adds to that key's day, as {@link LegacyUse#plus} does. */
  void add(LegacyUse use);

  /** All that is kept for the permit's account, in no order. */
  List<LegacyUse> of(Permit permit);
}
