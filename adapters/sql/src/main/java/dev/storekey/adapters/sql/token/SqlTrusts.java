package dev.storekey.adapters.sql.token;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.token.Trusts;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.token.Job;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

public record SqlTrusts(Sql sql, TrustRows rows) implements Trusts {
  @Override
  public void add(Trust trust) {
    sql.write(() -> rows.save(TrustRow.MAPPING.toRow(trust)));
  }

  @Override
  public Optional<Trust> find(AccountId account, String id) {
    return sql.read(TrustRow.BY_KEY, account.value(), id);
  }

  @Override
  public List<Trust> of(AccountId account) {
    return sql.read(() -> rows.findByAccountId(account.value())).stream()
        .map(TrustRow.MAPPING::fromRow)
        .toList();
  }

  @Override
  public Page<Trust> of(AccountId account, PageRequest page) {
    return page.cut(
        sql.read(rows::page, account.value(), page).map(TrustRow.MAPPING::fromRow).toList(),
        Trusts::positionOf);
  }

  @Override
  public boolean handOver(Trust adopted, Holder from) {
    TrustRow row = TrustRow.MAPPING.toRow(adopted);
    return sql.changesARow(
        () ->
            rows.handOver(
                row.accountId(),
                row.trustId(),
                from.membership().value(),
                row.userId(),
                row.membershipId(),
                row.term()));
  }

  @Override
  public boolean remove(Permit permit, String id) {
    return sql.changesARow(
        () -> rows.deleteByAccountIdAndTrustId(permit.tenant().accountId().value(), id));
  }

  @Override
  public boolean spend(Job job) {
    return sql.changesARow(
        () -> rows.insertSpentIfNew(job.fingerprint(), job.expiresAt().toEpochMilli()));
  }

  public void forgetJobsBefore(Instant cutoff) {
    sql.drain(() -> rows.deleteSomeSpentBefore(cutoff.toEpochMilli()));
  }
}
