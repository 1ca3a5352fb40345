package dev.storekey.adapters.sql.audit;

import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.audit.AuditTrail;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

public record SqlAuditTrail(Sql sql, PlainSql plain, AuditRows rows) implements AuditTrail {

  @Override
  public Optional<AuditEntry> last(AccountId account) {
    return read(() -> rows.listDownFrom(account.value(), Long.MAX_VALUE, 1)).stream().findFirst();
  }

  @Override
  public boolean append(AccountId account, AuditEntry entry) {
    return plain.insertIfNew(
        "audit_events", AuditRow.MAPPING.mapping(), new Stored.TrailEntry(account, entry));
  }

  @Override
  public List<AuditEntry> before(AccountId account, long seq, int count) {
    return read(() -> rows.listDownFrom(account.value(), Math.max(seq, 0) - 1, count));
  }

  @Override
  public List<AuditEntry> entriesAfter(AccountId account, long seq, int count) {
    return read(() -> rows.listAfter(account.value(), seq, count));
  }

  private List<AuditEntry> read(Supplier<List<AuditRow>> query) {
    return sql.read(query).stream().map(row -> AuditRow.MAPPING.fromRow(row).entry()).toList();
  }
}
