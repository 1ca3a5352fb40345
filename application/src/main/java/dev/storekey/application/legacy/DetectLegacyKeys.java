package dev.storekey.application.legacy;

import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;

/** Says whether an owner has any legacy keys to retire, or a record of their use to read. */
public final class DetectLegacyKeys {
  private final ImportedKeys keys;
  private final LegacyUsage usage;
  private final boolean keptElsewhere;

  /** {@code keptElsewhere} is whether an account can have keys that were never imported. */
  public DetectLegacyKeys(ImportedKeys keys, LegacyUsage usage, boolean keptElsewhere) {
    this.keys = keys;
    this.usage = usage;
    this.keptElsewhere = keptElsewhere;
  }

  /** False for anybody but an owner. */
  public boolean anyFor(Actor actor) {
    if (!actor.isOwner()) {
      return false;
    }
    Permit permit = actor.requireSession().requireOwner();
    return keptElsewhere
        || !keys.of(permit.tenant().systemAccountId(), PageRequest.first(1)).items().isEmpty()
        || usage.hasAny(permit);
  }

  /** If not, a key that has been used and is not among the imported ones has been removed. */
  public boolean areKeptElsewhere() {
    return keptElsewhere;
  }
}
