package dev.storekey.adapters.dynamodb.federation;

import static java.util.Comparator.comparing;

import dev.storekey.adapters.dynamodb.membership.DepartingOwners;
import dev.storekey.adapters.dynamodb.membership.DynamoMembershipStates;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.domain.federation.EmailDomain;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Sets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A connection is part of its account's item, so one write changes it and the rule that a check
 * reads. Pointers and {@link DomainClaims} lead to it. They are written first, and checked on
 * reading.
 */
public record DynamoSsoConnections(Table table) implements SsoConnections {

  @Override
  public Optional<SsoConnection> of(AccountId account) {
    return table.get(Key.of(account)).flatMap(ConnectionItems::read);
  }

  @Override
  public Optional<SsoConnection> find(ConnectionId id) {
    return pointedToFrom(Key.accountsWith(id)).filter(found -> found.id().equals(id)).findFirst();
  }

  @Override
  public Optional<SsoConnection> withDomain(EmailDomain domain) {
    return new DomainClaims(table)
        .claimantOf(domain)
        .flatMap(this::of)
        .filter(found -> found.terms().domains().contains(domain));
  }

  @Override
  public List<SsoConnection> withClient(String issuer, String clientId) {
    return pointedToFrom(Key.accountsWith(issuer, clientId))
        .filter(
            found ->
                found.client().issuer().equals(issuer)
                    && found.client().clientId().equals(clientId))
        .toList();
  }

  /**
   * The owner is looked for before the write and again after it, which is undone if they left in
   * between.
   */
  @Override
  public Outcome replace(@Nullable SsoConnection expected, SsoConnection next, boolean needsOwner) {
    DepartingOwners owners = new DepartingOwners(table, new DynamoMembershipStates(table));
    if (needsOwner && !owners.anyStays(next.account(), next.id()::has, List.of())) {
      return Outcome.NO_OWNER;
    }
    Outcome outcome = write(next.account(), expected, next);
    if (outcome != Outcome.REPLACED || !needsOwner) {
      return outcome;
    }
    boolean confirmed = false;
    try {
      confirmed = owners.confirmOwner(next.account());
    } finally {
      if (!confirmed) {
        undo(next, expected);
      }
    }
    return confirmed ? Outcome.REPLACED : Outcome.NO_OWNER;
  }

  /** If the connection has changed again meanwhile, that change stays, without {@code enforce}. */
  private void undo(SsoConnection written, @Nullable SsoConnection before) {
    if (write(written.account(), written, before) == Outcome.CONFLICT) {
      of(written.account())
          .filter(now -> now.id().equals(written.id()) && now.terms().enforced())
          .ifPresent(now -> undo(now, now.unenforced()));
    }
  }

  @Override
  public boolean remove(SsoConnection expected) {
    return write(expected.account(), expected, null) == Outcome.REPLACED;
  }

  private Outcome write(
      AccountId account, @Nullable SsoConnection expected, @Nullable SsoConnection next) {
    while (true) {
      Item item = table.get(Key.of(account)).orElse(null);
      if (item == null || !ConnectionItems.read(item).equals(Optional.ofNullable(expected))) {
        return Outcome.CONFLICT;
      }
      if (next != null
          && !prepare(
              next,
              expected == null || expected.equals(next) ? Set.of() : expected.terms().domains())) {
        return Outcome.DOMAIN_TAKEN;
      }
      if (table.write(
          ConnectionItems.replacing(DomainClaims.fenced("connect", item), expected, next))) {
        return Outcome.REPLACED;
      }
    }
  }

  /** Claims its new domains and writes its pointers; false if a domain is taken. */
  private boolean prepare(SsoConnection next, Set<EmailDomain> held) {
    DomainClaims claims = new DomainClaims(table);
    if (!Sets.minus(next.terms().domains(), held).stream()
        .sorted(comparing(EmailDomain::value))
        .allMatch(domain -> claims.claim(domain, next.account()))) {
      return false;
    }
    for (String partition :
        List.of(
            Key.accountsWith(next.id()),
            Key.accountsWith(next.client().issuer(), next.client().clientId()))) {
      table.write(new Write("put", new Key(partition, next.account().value())));
    }
    return true;
  }

  private Stream<SsoConnection> pointedToFrom(String partition) {
    return table.partition(partition).stream()
        .flatMap(pointer -> of(new AccountId(pointer.text(Key.SORT))).stream());
  }
}
