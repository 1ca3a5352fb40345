package dev.storekey.adapters.sql.store;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.mapping.AccountMappings;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.store.Dumps;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.invite.SignUpCount;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public record SqlDumps(Sql sql, PlainSql plain, Store store) implements Dumps {
  @Override
  public Stream<Record> all() {
    return Lazily.concat(List.of(this::sharedRecords, this::versions));
  }

  @Override
  public List<String> foreignTables() {
    return sql.tenantTables().foreignTables();
  }

  @Override
  public boolean isEmpty() {
    return sharedRecords().findAny().isEmpty();
  }

  @Override
  public void restore(Stored.Raw record) {
    if (record instanceof Stored.Member member) {
      store
          .membershipStates()
          .replace(member.account(), member.user(), MembershipState.NONE, member.state());
    } else if (record instanceof Stored.KnownDomain known) {
      plain.insertIfNew("known_domains", AccountMappings.KNOWN_DOMAIN, known);
    } else if (record instanceof Stored.RemovedKey removed) {
      plain.update(
          "INSERT INTO removed_keys VALUES (?, ?)", removed.key().value(), removed.owner().value());
    } else if (record instanceof Stored.Modes stored) {
      plain.update(
          "INSERT INTO legacy_modes VALUES (?, ?, ?)",
          stored.account().value(),
          stored.modes().byService().name(),
          stored.modes().byOwner().name());
    } else if (record instanceof Stored.KeyUse stored) {
      store.legacyUsage().add(stored.use());
    } else if (record instanceof Stored.SignUpTotal stored) {
      SignUpCount count = stored.count();
      plain.update(
          "UPDATE sign_ups SET total = ?, utc_date = ?, today = ?, recent = ?",
          count.total(),
          count.day().toString(),
          count.today(),
          Columns.valueOf(count.recent()));
    } else if (record instanceof Stored.SignUpPass pass) {
      plain.update(
          "INSERT INTO sign_up_passes VALUES (?, ?, ?)",
          pass.fingerprint(),
          requireNonNullElse(pass.invite(), ""),
          pass.expiresAt().toEpochMilli());
    } else {
      WebhookBacklog backlog = ((Stored.Backlog) record).backlog();
      store.webhookQueue().expect(backlog.account(), backlog.lastSeq(), backlog.dueAt());
      store.webhookQueue().replace(backlog, backlog);
    }
  }

  @Override
  public Optional<Progress> unfinishedLoad() {
    return plain
        .select(
            "SELECT * FROM unfinished_load",
            row -> new Progress(row.text("dump"), row.number("records")))
        .stream()
        .findFirst();
  }

  /** No write is ever repeated, since each batch is one transaction with its progress. */
  @Override
  public void load(List<Runnable> writes, @Nullable Progress progress) {
    sql.write(
        () -> {
          writes.forEach(Runnable::run);
          plain.update("DELETE FROM unfinished_load");
          return progress == null
              ? 0
              : plain.update(
                  "INSERT INTO unfinished_load VALUES (?, ?)", progress.dump(), progress.records());
        });
  }

  private Stream<Record> sharedRecords() {
    return Lazily.flatten(List.of(SharedTable.values()).iterator(), table -> table.records(plain))
        .filter(this::belongsInADump);
  }

  /** An account that is being deleted may have lost its schema already. */
  private Stream<Record> versions() {
    Stream<Account> accounts =
        SharedTable.ACCOUNTS.records(plain).map(record -> ((Stored.AccountState) record).account());
    return Lazily.flatten(
        accounts.filter(account -> !account.isDeleting()).iterator(),
        account -> store.histories().all(account.tenant()).map(Record.class::cast));
  }

  /**
   * Some rows are only there to be locked or updated, and a shop's own record implies its domain's.
   */
  private boolean belongsInADump(Record record) {
    if (record instanceof Stored.KnownDomain known) {
      return store.shops().find(known.domain()).isEmpty();
    }
    if (record instanceof Stored.Member member) {
      return !member.state().equals(MembershipState.NONE);
    }
    return !(record instanceof Stored.SignUpTotal stored && stored.count().total() == 0);
  }
}
