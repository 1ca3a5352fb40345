package dev.storekey.adapters.sql.audit;

import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.DisplayNames;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@MappedEntity("audit_events")
public record AuditRow(
    @Id long seq,
    long happenedAt,
    String source,
    @Nullable String actorId,
    @Nullable String jti,
    String action,
    String target,
    String hash,
    @Nullable String actorDisplay,
    @Nullable String targetDisplay) {

  public AuditEntry toDomain() {
    return new AuditEntry(
        seq,
        Instant.ofEpochMilli(happenedAt),
        source,
        actorId,
        jti,
        action,
        target,
        hash,
        new DisplayNames(actorDisplay, targetDisplay));
  }
}
