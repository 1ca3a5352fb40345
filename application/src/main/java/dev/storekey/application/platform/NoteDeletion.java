package dev.storekey.application.platform;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.membership.Invites;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.tenant.DeletedAccounts;
import dev.storekey.application.tenant.DeletedAccounts.Reference;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import java.util.function.Consumer;

/** Notes each way to an account that is about to be erased. It is safe to repeat. */
public final class NoteDeletion {
  private final DeletedAccounts deleted;
  private final Memberships memberships;
  private final Invites invites;
  private final ImportedKeys keys;
  private final SsoConnections connections;
  private final OwnedShops shops;

  public NoteDeletion(
      DeletedAccounts deleted,
      Memberships memberships,
      Invites invites,
      ImportedKeys keys,
      SsoConnections connections,
      OwnedShops shops) {
    this.deleted = deleted;
    this.memberships = memberships;
    this.invites = invites;
    this.keys = keys;
    this.connections = connections;
    this.shops = shops;
  }

  /** {@code beforeEach} stops it by throwing. */
  void of(Account account, Runnable beforeEach) {
    AccountId id = account.id();
    Consumer<Reference> note =
        reference -> {
          beforeEach.run();
          deleted.note(reference, id);
        };
    note.accept(Reference.of(id));
    // A connection's people can never sign in again, so only their addresses' domains lead here.
    Page.<Membership>stream(page -> memberships.inAccount(id, page))
        .map(Membership::user)
        .filter(user -> ConnectionId.of(user).isEmpty())
        .map(Reference::of)
        .forEach(note);
    connections.of(id).stream()
        .flatMap(connection -> connection.terms().domains().stream())
        .map(Reference::of)
        .forEach(note);
    shops.ownedBy(account.systemId()).stream().map(Shop::domain).map(Reference::of).forEach(note);
    Page.<Invite>stream(page -> invites.ofAccount(id, page))
        .map(invite -> Reference.ofInvite(invite.secretHash()))
        .forEach(note);
    Page.<ImportedKey>stream(page -> keys.of(account.systemId(), page))
        .map(key -> Reference.of(key.key().id()))
        .forEach(note);
  }
}
