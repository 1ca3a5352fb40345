package dev.storekey.application.platform;

import dev.storekey.application.audit.HolderNames;
import dev.storekey.application.audit.ReadAuditTrail;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.UserId;
import java.util.Optional;

/** Shows the platform one of its accounts, but never its settings or a secret. */
public final class InspectAccount {
  private final VisitAccount visits;
  private final Memberships memberships;
  private final OwnedShops shops;
  private final ManageInvites invites;
  private final ListCliTokens tokens;
  private final ReadAuditTrail trail;
  private final HolderNames names;

  public InspectAccount(
      VisitAccount visits,
      Memberships memberships,
      OwnedShops shops,
      ManageInvites invites,
      ListCliTokens tokens,
      ReadAuditTrail trail,
      HolderNames names) {
    this.visits = visits;
    this.memberships = memberships;
    this.shops = shops;
    this.invites = invites;
    this.tokens = tokens;
    this.trail = trail;
    this.names = names;
  }

  public Opened open(PlatformReader reader, AccountId id) {
    return new Opened(reader, visits.open(reader, id));
  }

  /** An account whose trail, if the reader is of the support staff, now has their visit. */
  public final class Opened {
    private final PlatformReader reader;
    private final Account account;

    private Opened(PlatformReader reader, Account account) {
      this.reader = reader;
      this.account = account;
    }

    public Account account() {
      return account;
    }

    public Page<Membership> members(PageRequest page) {
      return memberships
          .inAccount(account.id(), page)
          .map(member -> member.without(account.removedShops()));
    }

    public Page<Shop> shops(PageRequest page) {
      return shops.ownedBy(account.systemId(), page);
    }

    /** Those that can still be accepted. */
    public Page<Invite> invites(PageRequest page) {
      return invites.list(reader, account, page);
    }

    public Page<ListCliTokens.Listed> tokens(PageRequest page) {
      return tokens.of(reader, account, page);
    }

    public HolderNames.PersonName nameOf(UserId person) {
      return names.of(account.id(), person);
    }

    public Optional<String> nameOf(ServiceAccountId service) {
      return names.of(account.id(), service);
    }

    public Page<AuditEntry> trail(PageRequest page) {
      return trail.list(reader, account, page);
    }
  }
}
