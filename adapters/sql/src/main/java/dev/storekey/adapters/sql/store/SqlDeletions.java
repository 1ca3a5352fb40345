package dev.storekey.adapters.sql.store;

import dev.storekey.adapters.sql.account.AccountRow;
import dev.storekey.adapters.sql.account.AccountRows;
import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.membership.DirectoryAnswers;
import dev.storekey.application.port.account.Deletions;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.DeletedAccount;
import java.time.Instant;
import java.util.List;

public record SqlDeletions(Sql sql, PlainSql plain, AccountRows accounts, MembershipStates members)
    implements Deletions {
  private static final String DELETE_SOME_VERSIONS =
      """
      DELETE FROM settings_versions WHERE (system_account_id, shop_id, target, number) IN
        (SELECT system_account_id, shop_id, target, number FROM settings_versions WHERE system_account_id = ? LIMIT 100)
      """;

  @Override
  public boolean begin(Account suspended, Instant dueAt) {
    // A deletion cannot be undone, so one that could not finish is not begun.
    sql.tenantTables().requireDroppable(suspended.tenant().schema());
    return sql.changesARow(
        () ->
            accounts.changeStatus(
                suspended.systemId().value(),
                AccountStatus.SUSPENDED.name(),
                AccountStatus.DELETING.name(),
                dueAt.toEpochMilli()));
  }

  @Override
  public List<Pending> pending() {
    return plain.select(
        "SELECT * FROM accounts WHERE status = 'DELETING' ORDER BY erase_after",
        row -> new Pending(AccountRow.MAPPING.mapping().read(row), row.time("erase_after")));
  }

  @Override
  public boolean postpone(Pending seen, Instant dueAt) {
    return sql.changesARow(
        () ->
            accounts.postponeErasure(
                seen.account().systemId().value(),
                seen.dueAt().toEpochMilli(),
                dueAt.toEpochMilli()));
  }

  @Override
  public void mark(DeletedAccount marker) {
    sql.write(() -> accounts.markDeleted(marker.systemId().value(), marker.id().value()));
  }

  @Override
  public void erase(Account account, Runnable beforeEachBatch) {
    beforeEachBatch.run();
    // The schema is first, since the operator's tables in it may refer to the shared ones.
    if (!sql.tenantTables().dropSchema(account.tenant().schema())) {
      while (plain.update(DELETE_SOME_VERSIONS, account.systemId().value()) > 0) {
        beforeEachBatch.run();
      }
    }
    for (SharedTable table : SharedTable.values()) {
      table.erase(plain, account, beforeEachBatch);
    }
    SharedTable.DIRECTORY_ANSWERS
        .records(plain)
        .map(Stored.DirectoryAnswer.class::cast)
        .forEach(
            stored -> {
              beforeEachBatch.run();
              new DirectoryAnswers(members).dropFromAnswer(stored, account.id());
            });
  }

  @Override
  public void finish(Account account) {
    sql.write(() -> accounts.deleteBySystemAccountId(account.systemId().value()));
  }
}
