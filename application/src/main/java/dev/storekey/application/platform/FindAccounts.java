package dev.storekey.application.platform;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.Text;
import dev.storekey.domain.shared.UserId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lets the platform find its accounts, by id, name or shop, and the accounts that a person is in.
 */
public final class FindAccounts {
  private static final int MAX_QUERY_LENGTH = 255;

  /** The accounts that are found by their names come after the others. */
  private static final long BY_NAME = -1;

  private final Accounts accounts;
  private final Memberships memberships;
  private final OwnedShops shops;

  public FindAccounts(Accounts accounts, Memberships memberships, OwnedShops shops) {
    this.accounts = accounts;
    this.memberships = memberships;
    this.shops = shops;
  }

  /**
   * The accounts whose ids begin with the query and the one that has a shop of that domain, in
   * order of id. Then the others whose names begin with it in any case, in order of name.
   */
  public Page<Account> matching(PlatformReader reader, String query, PageRequest page) {
    if (!Text.clipped(query, MAX_QUERY_LENGTH).equals(query)) {
      throw Refusal.invalid(
          "q", "must be the start of a workspace's id or name, or a shop's domain");
    }
    Optional<Account> owner = ownerOfShop(query);
    Predicate<Account> byId =
        account ->
            account.id().value().startsWith(query)
                || owner.filter(found -> found.id().equals(account.id())).isPresent();
    List<Account> found = new ArrayList<>();
    if (page.after().rank() != BY_NAME) {
      found.addAll(startingWith(query, page));
      owner.filter(account -> !account.id().value().startsWith(query)).ifPresent(found::add);
    }
    Page<Account> byIdAlone = page.cut(found, Accounts::positionOf);
    if (query.isEmpty() || byIdAlone.next() != null) {
      return byIdAlone;
    }
    Page<Account> named =
        page.filter(
            next -> next.cut(namedFrom(query, next), FindAccounts::placeByName),
            byId.negate()
                .and(account -> Text.folded(account.name()).startsWith(Text.folded(query))),
            FindAccounts::placeByName);
    found.addAll(named.items());
    Page<Account> both =
        page.cut(
            found,
            account -> byId.test(account) ? Accounts.positionOf(account) : placeByName(account));
    return both.next() == null ? new Page<>(both.items(), named.next()) : both;
  }

  /** Whether the query is the id of an account that was deleted, and that none has now. */
  public boolean isOfADeletedAccount(PlatformReader reader, String query) {
    return Refusal.orEmpty(() -> new AccountId(query))
        .filter(id -> accounts.wasDeleted(id) && accounts.find(id).isEmpty())
        .isPresent();
  }

  /**
   * The memberships of whoever has this address or this {@code sub}. Exactly one is to be given.
   */
  public Page<Membership> people(
      PlatformReader reader, @Nullable Email email, @Nullable UserId sub, PageRequest page) {
    if (email != null && sub == null) {
      return memberships.withEmail(email, page);
    }
    if (sub != null && email == null) {
      return memberships.of(sub, page);
    }
    throw Refusal.invalid("email", "or else sub is required, and not both");
  }

  private Optional<Account> ownerOfShop(String query) {
    return ShopDomain.tryParse(query)
        .flatMap(shops::find)
        .flatMap(shop -> accounts.findBySystemId(shop.owner()));
  }

  /** Enough for a page of the accounts whose ids begin with the prefix. */
  private List<Account> startingWith(String prefix, PageRequest page) {
    String start = page.includes(Position.alphabetical(prefix)) ? prefix : page.after().key();
    return accounts.from(start, page.fetchSize() + 1).stream()
        .filter(account -> account.id().value().startsWith(prefix))
        .toList();
  }

  private List<Account> namedFrom(String query, PageRequest page) {
    String prefix = Accounts.nameKeyStart(query);
    String start = page.includes(new Position(BY_NAME, prefix)) ? prefix : page.after().key();
    return accounts.fromName(start, page.fetchSize() + 1).stream()
        .filter(account -> Accounts.nameKeyOf(account).startsWith(prefix))
        .toList();
  }

  private static Position placeByName(Account account) {
    return new Position(BY_NAME, Accounts.nameKeyOf(account));
  }
}
