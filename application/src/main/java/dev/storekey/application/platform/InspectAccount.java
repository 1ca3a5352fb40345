package dev.storekey.application.platform;

import dev.storekey.application.audit.ReadAuditTrail;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.AccountId;

/** Shows the platform one of its accounts, but never its settings or a secret. */
public final class InspectAccount {
  private final VisitAccount visits;
  private final Memberships memberships;
  private final OwnedShops shops;
  private final ManageInvites invites;
  private final ListCliTokens tokens;
  private final ReadAuditTrail trail;

  public InspectAccount(
      VisitAccount visits,
      Memberships memberships,
      OwnedShops shops,
      ManageInvites invites,
      ListCliTokens tokens,
      ReadAuditTrail trail) {
    this.visits = visits;
    this.memberships = memberships;
    this.shops = shops;
    this.invites = invites;
    this.tokens = tokens;
    this.trail = trail;
  }

  public Account one(PlatformReader reader, AccountId id) {
    return visits.open(reader, id);
  }

  public Page<Membership> members(PlatformReader reader, AccountId id, PageRequest page) {
    RemovedShops removed = one(reader, id).removedShops();
    return memberships.inAccount(id, page).map(member -> member.without(removed));
  }

  public Page<Shop> shops(PlatformReader reader, AccountId id, PageRequest page) {
    return shops.ownedBy(one(reader, id).systemId(), page);
  }

  /** Those that can still be accepted. */
  public Page<Invite> invites(PlatformReader reader, AccountId id, PageRequest page) {
    return invites.list(reader, one(reader, id), page);
  }

  public Page<ListCliTokens.Listed> tokens(PlatformReader reader, AccountId id, PageRequest page) {
    return tokens.of(reader, one(reader, id), page);
  }

  public Page<AuditEntry> trail(PlatformReader reader, AccountId id, PageRequest page) {
    return trail.list(reader, one(reader, id), page);
  }
}
