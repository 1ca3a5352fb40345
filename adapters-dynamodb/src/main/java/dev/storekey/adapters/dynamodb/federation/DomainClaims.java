package dev.storekey.adapters.dynamodb.federation;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.domain.federation.EmailDomain;
import dev.storekey.domain.shared.AccountId;
import java.util.Optional;

/**
 * Keeps each email domain to one account. A claim is made before the connection that lists it is
 * written, and is never given up: it counts only while that connection lists the domain. Before it
 * is taken over, its account's {@link #FENCE} is raised, which fails any write that relied on it.
 */
record DomainClaims(Table table) {
  /**
   * A number on an account's item. Each write of its connection is conditional on it, and raises
   * it.
   */
  private static final String FENCE = "sso_fence";

  private static final String HOLDER = "claimed_by";
  private static final String COUNT = "claims";

  /** The account that last claimed the domain, whose connection may no longer list it. */
  Optional<AccountId> claimantOf(EmailDomain domain) {
    return table.get(Key.claimOn(domain)).map(DomainClaims::holderIn);
  }

  /** False if another account's connection lists the domain. */
  boolean claim(EmailDomain domain, AccountId account) {
    Key key = Key.claimOn(domain);
    while (true) {
      Optional<Item> claim = table.get(key);
      Optional<Item> rival =
          claim
              .map(DomainClaims::holderIn)
              .filter(holder -> !holder.equals(account))
              .flatMap(holder -> table.get(Key.of(holder)));
      if (rival
          .flatMap(ConnectionItems::read)
          .filter(other -> other.terms().domains().contains(domain))
          .isPresent()) {
        return false;
      }
      long count = claim.map(item -> item.number(COUNT)).orElse(0L);
      if ((rival.isEmpty() || table.write(fenced("fence", rival.get())))
          && table.write(
              new Write("claim", key)
                  .when("attribute_not_exists(#PK) OR #claims = ?", count)
                  .set(HOLDER, account.value())
                  .set(COUNT, count + 1))) {
        return true;
      }
    }
  }

  /** A change to an account's item, which fails if its fence has been raised since it was read. */
  static Write fenced(String kind, Item account) {
    long fence = account.numberOrZero(FENCE);
    return new Write(kind, account.key())
        .when("#system_account_id = ?", account.text(Item.OWNER))
        .when("attribute_not_exists(#sso_fence) OR #sso_fence = ?", fence)
        .set(FENCE, fence + 1);
  }

  private static AccountId holderIn(Item claim) {
    return new AccountId(claim.text(HOLDER));
  }
}
