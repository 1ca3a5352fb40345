package dev.storekey.domain.audit;

import dev.storekey.domain.access.ActorId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Which entries to show. A null field matches every entry; {@code until} is exclusive. */
public record AuditFilter(
    @Nullable ActorId actor,
    @Nullable Action action,
    @Nullable Instant since,
    @Nullable Instant until) {

  public boolean matches(AuditEntry entry) {
    return (actor == null || actor.value().equals(entry.actorId()))
        && (action == null || action.code().equals(entry.action()))
        && (since == null || !entry.at().isBefore(since))
        && (until == null || entry.at().isBefore(until));
  }
}
