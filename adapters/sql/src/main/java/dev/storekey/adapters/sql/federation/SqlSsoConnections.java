package dev.storekey.adapters.sql.federation;

import dev.storekey.adapters.sql.membership.SqlMembershipStates;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.domain.federation.EmailDomain;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A write locks the account's row, as the guard on the last owner does. */
public record SqlSsoConnections(Sql sql, SsoConnectionRows rows, SqlMembershipStates members)
    implements SsoConnections {
  @Override
  public Optional<SsoConnection> of(AccountId account) {
    return sql.read(() -> rows.findByAccountId(account.value()))
        .map(SsoConnectionRow.MAPPING::fromRow);
  }

  @Override
  public Optional<SsoConnection> find(ConnectionId id) {
    return sql.read(() -> rows.findByConnectionId(id.value()))
        .map(SsoConnectionRow.MAPPING::fromRow);
  }

  @Override
  public Optional<SsoConnection> withDomain(EmailDomain domain) {
    return sql.read(() -> rows.withDomain(domain.value())).map(SsoConnectionRow.MAPPING::fromRow);
  }

  @Override
  public List<SsoConnection> withClient(String issuer, String clientId) {
    return sql.read(() -> rows.findByIssuerAndClientId(issuer, clientId)).stream()
        .map(SsoConnectionRow.MAPPING::fromRow)
        .toList();
  }

  @Override
  public Outcome replace(@Nullable SsoConnection expected, SsoConnection next, boolean needsOwner) {
    return sql.write(
        () -> {
          if (!lockIfStill(next.account(), expected)) {
            return Outcome.CONFLICT;
          }
          if (needsOwner && !members.hasOwner(next.account(), next.id()::has)) {
            return Outcome.NO_OWNER;
          }
          List<String> held = rows.claimedBy(next.account().value());
          List<String> wanted = next.terms().domainNames();
          if (!claim(
              wanted.stream().filter(domain -> !held.contains(domain)).toList(), next.account())) {
            return Outcome.DOMAIN_TAKEN;
          }
          held.stream().filter(domain -> !wanted.contains(domain)).forEach(rows::release);
          SsoConnectionRow row = SsoConnectionRow.MAPPING.toRow(next);
          rows.deleteByAccountId(row.accountId());
          rows.save(row);
          rows.setRule(row.accountId(), row.connectionId(), row.enforced());
          return Outcome.REPLACED;
        });
  }

  @Override
  public boolean remove(SsoConnection expected) {
    return sql.write(
        () -> {
          if (!lockIfStill(expected.account(), expected)) {
            return false;
          }
          rows.claimedBy(expected.account().value()).forEach(rows::release);
          rows.deleteByAccountId(expected.account().value());
          return rows.setRule(expected.account().value(), "", 0) > 0;
        });
  }

  private boolean lockIfStill(AccountId account, @Nullable SsoConnection expected) {
    return members.lock(account) && of(account).equals(Optional.ofNullable(expected));
  }

  /**
   * All of them or none. They are in order, so that two transactions cannot wait for each other.
   */
  private boolean claim(List<String> domains, AccountId account) {
    for (int i = 0; i < domains.size(); i++) {
      if (rows.claim(domains.get(i), account.value()) == 0) {
        domains.subList(0, i).forEach(rows::release);
        return false;
      }
    }
    return true;
  }
}
