package dev.storekey.adapters.sql.audit;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.audit.AuditTrail;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

public final class SqlAuditTrail implements AuditTrail {
  private final Sql sql;
  private final AuditRows rows;

  public SqlAuditTrail(Sql sql, AuditRows rows) {
    this.sql = sql;
    this.rows = rows;
  }

  @Override
  public Optional<AuditEntry> last(AccountId account) {
    return read(() -> rows.listDownFrom(account.value(), Long.MAX_VALUE, 1)).stream().findFirst();
  }

  @Override
  public boolean append(AccountId account, AuditEntry entry) {
    return sql.changesARow(
        () ->
            rows.insertIfNew(
                account.value(),
                entry.seq(),
                entry.at().toEpochMilli(),
                entry.source(),
                entry.actorId(),
                entry.jti(),
                entry.action(),
                entry.target(),
                entry.hash(),
                entry.names().actor(),
                entry.names().target()));
  }

  @Override
  public List<AuditEntry> before(Permit permit, long seq, int count) {
    return read(
        () -> rows.listDownFrom(permit.tenant().accountId().value(), Math.max(seq, 0) - 1, count));
  }

  @Override
  public List<AuditEntry> after(Permit permit, long seq, int count) {
    return entriesAfter(permit.tenant().accountId(), seq, count);
  }

  @Override
  public List<AuditEntry> entriesAfter(AccountId account, long seq, int count) {
    return read(() -> rows.listAfter(account.value(), seq, count));
  }

  private List<AuditEntry> read(Supplier<List<AuditRow>> query) {
    return sql.read(query).stream().map(row -> AuditRow.MAPPING.fromRow(row).entry()).toList();
  }
}
