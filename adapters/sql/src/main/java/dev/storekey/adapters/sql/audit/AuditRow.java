package dev.storekey.adapters.sql.audit;

import dev.storekey.adapters.sql.query.RowMapping;
import dev.storekey.application.mapping.AuditMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.port.store.Stored;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import org.jspecify.annotations.Nullable;

@MappedEntity("audit_events")
public record AuditRow(
    String accountId,
    @Id long seq,
    long happenedAt,
    String source,
    @Nullable String actorId,
    @Nullable String jti,
    String action,
    String target,
    String hash,
    @Nullable String actorDisplay,
    @Nullable String targetDisplay,
    @Nullable String clientId,
    @Nullable String onBehalfOf) {
  public static final RowMapping<Stored.TrailEntry, AuditRow> MAPPING =
      new RowMapping<>(
          AuditMappings.ENTRY.storedAs(Layout.SAME.renaming("at", "happened_at")), AuditRow.class);
}
