package dev.storekey.adapters.sql.token;

import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.AppGrant;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.TokenUse;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public record SqlCliTokens(Sql sql, CliTokenRows rows) implements CliTokens {

  @Override
  public boolean add(CliToken token) {
    return new PlainSql(sql).insertIfNew("cli_tokens", CliTokenRow.MAPPING.mapping(), token);
  }

  @Override
  public Optional<CliToken> find(TokenId id) {
    return sql.read(CliTokenRow.BY_ID, id.value());
  }

  @Override
  public boolean revoke(TokenId id, Instant now) {
    return sql.changesARow(() -> rows.revoke(id.value(), now.toEpochMilli()));
  }

  @Override
  public boolean retire(TokenId id, Instant end) {
    return sql.changesARow(() -> rows.retire(id.value(), end.toEpochMilli()));
  }

  @Override
  public boolean refresh(TokenId id, AppGrant seen, AppGrant next) {
    return sql.changesARow(
        () ->
            rows.refresh(
                id.value(),
                seen.generation(),
                next.generation(),
                next.refreshedAt().toEpochMilli()));
  }

  @Override
  public void recordUses(Map<TokenId, TokenUse> uses) {
    new SqlTokenUses(sql).record(uses);
  }

  @Override
  public Page<CliToken> list(Permit permit, @Nullable UserId creator, PageRequest page) {
    Sql.PageQuery<CliTokenRow> query =
        creator == null
            ? rows::page
            : (owner, time, id, count) ->
                rows.pageOfCreator(owner, creator.value(), time, id, count);
    return page(permit.tenant().systemAccountId(), query, page);
  }

  @Override
  public Page<CliToken> ofAccount(SystemAccountId account, PageRequest page) {
    return page(account, rows::page, page);
  }

  @Override
  public Page<CliToken> listOf(Permit permit, ServiceAccountId service, PageRequest page) {
    String holder = Holder.membershipOf(service).value();
    return page(
        permit.tenant().systemAccountId(),
        (owner, time, id, count) -> rows.pageOfServiceAccount(owner, holder, time, id, count),
        page);
  }

  private Page<CliToken> page(
      SystemAccountId account, Sql.PageQuery<CliTokenRow> query, PageRequest page) {
    return page.cut(
        sql.read(query, account.value(), page).map(CliTokenRow.MAPPING::fromRow).toList(),
        CliTokens::positionOf);
  }

  public void sweep(Instant now) {
    sql.drain(() -> rows.deleteSomeLapsedBefore(now.minus(KeepFor.TOKENS).toEpochMilli()));
    sql.drain(
        () -> rows.deleteSomeOfJobsLapsedBefore(now.minus(KeepFor.JOB_TOKENS).toEpochMilli()));
  }
}
