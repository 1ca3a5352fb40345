package dev.storekey.application.upgrade;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.membership.InvitedAddresses;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.store.Dumps;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Stored;
import dev.storekey.application.port.store.Upgrades;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.session.Session;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.Consumer;

/**
 * Brings what 0.1.0 and 0.2.0 stored up to the present format. They did not record some things that
 * access now rests on, so those are worked out from each account's audit trail. It is safe to
 * repeat, and for several nodes to run at once.
 */
public final class UpgradeStore {
  private static final int BATCH = 1000;

  private final Store store;
  private final Upgrades upgrades;
  private final Dumps dumps;
  private final InstantSource clock;

  public UpgradeStore(Store store, InstantSource clock) {
    this.store = store;
    this.upgrades = store.upgrades();
    this.dumps = store.dumps();
    this.clock = clock;
  }

  /** {@code notices} is told of anything that the operator has to put right. */
  public void run(Consumer<String> notices) {
    Instant began = clock.instant();
    Memberships memberships = new Memberships(store.membershipStates(), clock);
    UpgradeShopLists shops = new UpgradeShopLists(store, upgrades, memberships);
    dumps
        .all()
        .takeWhile(Stored.AccountState.class::isInstance)
        .map(record -> ((Stored.AccountState) record).account())
        .filter(account -> !account.isDeleting())
        .forEach(
            account -> {
              upgrades.indexName(account);
              ShopHistory history = new ShopHistory();
              LastLogins logins = new LastLogins();
              UpgradeConnections connections = new UpgradeConnections(store, account, began);
              Lazily.<AuditEntry>batches(
                      last ->
                          store
                              .auditTrail()
                              .entriesAfter(
                                  account.id(), last == null ? Long.MIN_VALUE : last.seq(), BATCH))
                  .forEach(
                      entry ->
                          Action.tryParse(entry.action())
                              .ifPresent(
                                  action -> {
                                    history.read(action, entry);
                                    logins.read(action, entry);
                                    connections.read(action, entry);
                                  }));
              shops.noteRemovals(account, history);
              connections.finish(notices);
              logins.store(account.id(), memberships);
            });
    dumps
        .all()
        .forEach(
            record -> {
              shops.narrow(record);
              if (record instanceof Stored.Member stored && stored.state().member() != null) {
                upgrades.indexEmail(stored.state().member());
              }
              if (record instanceof Invite invite
                  && invite.inviter().isPlatform()
                  && store
                      .accounts()
                      .find(invite.account())
                      .filter(account -> !account.isDeleting())
                      .isPresent()) {
                new InvitedAddresses(store.lookups())
                    .note(invite.account(), requireNonNull(invite.terms().email()));
              }
              if (record instanceof Session session
                  && session.role() == Role.UNKNOWN
                  && session.isOpenAt(began)) {
                noteRole(session);
              }
            });
    upgrades.setFormat(Upgrades.CURRENT_FORMAT);
  }

  /**
   * A member who has not been changed since they signed in had their present role and shops then.
   * Anybody else must sign in again to act as an owner.
   */
  private void noteRole(Session session) {
    MembershipState state =
        store.membershipStates().get(session.account(), session.holder().user());
    Membership member = state.member();
    if (member != null && !state.times().changedAt().isAfter(session.startedAt())) {
      if (session.refreshing() == null) {
        upgrades.setShops(session, member.shops());
      }
      upgrades.setRole(session, member.role());
    }
  }
}
