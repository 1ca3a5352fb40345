package dev.storekey.application.legacy;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyReport;
import java.util.Set;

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

  /** Those of the report's keys that were imported, and have been removed since. */
  public Set<LegacyKeyId> removedIn(LegacyReport report) {
    return report.keys().stream()
        .filter(key -> key.name() == null)
        .map(key -> key.key().id())
        .filter(id -> !keptElsewhere || keys.wasRemoved(id))
        .collect(toUnmodifiableSet());
  }

  /** If so, a key that was removed here still works if it is among those. */
  public boolean areKeptElsewhere() {
    return keptElsewhere;
  }
}
