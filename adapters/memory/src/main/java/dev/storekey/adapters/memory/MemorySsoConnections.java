package dev.storekey.adapters.memory;

import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.domain.federation.EmailDomain;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A write locks the memberships, so that no owner is removed while it counts them. */
record MemorySsoConnections(
    Table<AccountId, SsoConnection> connections,
    MemoryAccounts accounts,
    MemoryMembershipStates members)
    implements SsoConnections {

  @Override
  public Optional<SsoConnection> of(AccountId account) {
    return connections.find(account);
  }

  @Override
  public Optional<SsoConnection> find(ConnectionId id) {
    return connections.where(each -> each.id().equals(id)).stream().findAny();
  }

  @Override
  public Optional<SsoConnection> withDomain(EmailDomain domain) {
    return connections.where(each -> each.terms().domains().contains(domain)).stream().findAny();
  }

  @Override
  public List<SsoConnection> withClient(String issuer, String clientId) {
    return connections.where(
        each -> each.client().issuer().equals(issuer) && each.client().clientId().equals(clientId));
  }

  @Override
  public Outcome replace(@Nullable SsoConnection expected, SsoConnection next, boolean needsOwner) {
    AccountId account = next.account();
    synchronized (members) {
      if (accounts.find(account).isEmpty() || !of(account).equals(Optional.ofNullable(expected))) {
        return Outcome.CONFLICT;
      }
      if (needsOwner && !members.hasOwner(account, next.id()::has)) {
        return Outcome.NO_OWNER;
      }
      if (next.terms().domains().stream()
          .flatMap(domain -> withDomain(domain).stream())
          .anyMatch(other -> !other.account().equals(account))) {
        return Outcome.DOMAIN_TAKEN;
      }
      connections.put(account, next);
      accounts.setRule(account, next.rule());
      return Outcome.REPLACED;
    }
  }

  @Override
  public boolean remove(SsoConnection expected) {
    synchronized (members) {
      boolean removed = connections.removeIf(expected::equals);
      if (removed) {
        accounts.setRule(expected.account(), null);
      }
      return removed;
    }
  }
}
