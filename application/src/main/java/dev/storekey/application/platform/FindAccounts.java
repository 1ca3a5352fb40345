package dev.storekey.application.platform;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.Text;
import java.util.Optional;
import java.util.stream.Stream;

/** Lets the platform find its accounts, and see their members and shops. */
public final class FindAccounts {
  private static final int MAX_QUERY_LENGTH = 255;

  private final Accounts accounts;
  private final Memberships memberships;
  private final OwnedShops shops;
  private final KnownAccounts knownAccounts;

  public FindAccounts(
      Accounts accounts, Memberships memberships, OwnedShops shops, KnownAccounts knownAccounts) {
    this.accounts = accounts;
    this.memberships = memberships;
    this.shops = shops;
    this.knownAccounts = knownAccounts;
  }

  /** The accounts whose ids begin with the query, and the one that has a shop of that domain. */
  public Page<Account> matching(Operator operator, String query, PageRequest page) {
    if (!Text.clipped(query, MAX_QUERY_LENGTH).equals(query)) {
      throw Refusal.invalid("q", "must be the start of a workspace's id, or a shop's domain");
    }
    Page<Account> found = startingWith(query, page);
    Position end = found.next();
    return ownerOfShop(query)
        .filter(owner -> !owner.id().value().startsWith(query))
        .filter(owner -> end == null || Accounts.positionOf(owner).compareTo(end) < 0)
        .filter(owner -> page.includes(Accounts.positionOf(owner)))
        .map(
            owner ->
                page.cut(
                    Stream.concat(found.items().stream(), Stream.of(owner)).toList(),
                    Accounts::positionOf))
        .orElse(found);
  }

  public Account one(Operator operator, AccountId id) {
    return knownAccounts.get(id);
  }

  public Page<Membership> members(Operator operator, AccountId id, PageRequest page) {
    RemovedShops removed = knownAccounts.get(id).removedShops();
    return memberships.inAccount(id, page).map(member -> member.without(removed));
  }

  public Page<Shop> shops(Operator operator, AccountId id, PageRequest page) {
    return shops.ownedBy(knownAccounts.get(id).systemId(), page);
  }

  private Optional<Account> ownerOfShop(String query) {
    return ShopDomain.tryParse(query)
        .flatMap(shops::find)
        .flatMap(shop -> accounts.findBySystemId(shop.owner()));
  }

  /** A page of the accounts whose ids begin with the prefix. */
  private Page<Account> startingWith(String prefix, PageRequest page) {
    String start = page.includes(Position.alphabetical(prefix)) ? prefix : page.after().key();
    return page.cut(
        accounts.from(start, page.fetchSize() + 1).stream()
            .filter(account -> account.id().value().startsWith(prefix))
            .toList(),
        Accounts::positionOf);
  }
}
