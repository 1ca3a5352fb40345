package dev.storekey.application.account;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;

import dev.storekey.application.audit.HolderNames;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.UserId;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Tells a caller about their own account. */
public final class ReadAccount {
  private final KnownAccounts accounts;
  private final OwnedShops shops;

  private final Memberships memberships;
  private final HolderNames names;
  private final CurrentPolicy policy;

  public ReadAccount(
      KnownAccounts accounts,
      OwnedShops shops,
      Memberships memberships,
      HolderNames names,
      CurrentPolicy policy) {
    this.memberships = memberships;
    this.accounts = accounts;
    this.shops = shops;
    this.names = names;
    this.policy = policy;
  }

  public Account details(Actor actor) {
    Permit permit = actor.require(SETTINGS_READ);
    return accounts.get(permit.tenant().accountId());
  }

  /** The account, for one of its owners. */
  public Account asOwner(SessionActor actor) {
    return accounts.get(actor.requireOwner().tenant().accountId());
  }

  /** The shops in the caller's grant. */
  public Page<Shop> shops(Actor actor, PageRequest page) {
    Permit permit = actor.require(SETTINGS_READ);
    return shops.coveredBy(permit, page);
  }

  /**
   * The shops in the caller's grant; none, rather than a refusal, if the caller may not read them.
   */
  public Page<Shop> shopsToOpen(Actor actor, PageRequest page) {
    return actor.holds(SETTINGS_READ) ? shops(actor, page) : new Page<>(List.of(), null);
  }

  /**
   * All of the shops that a person can hand on. A login tells them the same, so it needs no scope.
   */
  public List<Shop> shopsToGive(SessionActor actor) {
    Permit permit = actor.require();
    return Page.all(page -> shops.coveredBy(permit, page));
  }

  /** The account's members. Any of them may see who else there is, from any kind of session. */
  public Page<Membership> team(SessionActor actor, PageRequest page) {
    return memberships.in(actor.require(), page).map(asSeenBy(actor));
  }

  /** What somebody who is or was in the caller's account is called. */
  public HolderNames.PersonName nameOf(SessionActor actor, UserId person) {
    return names.of(actor.require().tenant().accountId(), person);
  }

  public Optional<String> nameOf(SessionActor actor, ServiceAccountId service) {
    return names.of(actor.require().tenant().accountId(), service);
  }

  /** Whether the person has been given more since they signed in, which only a new login gets. */
  public boolean wouldGainBySigningIn(SessionActor actor) {
    Grant held = actor.grant();
    return !(actor instanceof StoreActor)
        && memberships
            .find(held.account(), actor.login().user())
            .map(member -> member.without(accounts.get(held.account()).removedShops()))
            .filter(
                member ->
                    (member.role() == Role.OWNER && !actor.isOwner())
                        || policy
                            .roles()
                            .tryGrantOf(member)
                            .filter(present -> !present.cappedAt(held).equals(present))
                            .isPresent())
            .isPresent();
  }

  /** The account's display name. Any of the account's credentials may read it. */
  public String name(Actor actor) {
    return accounts.get(actor.tenant().accountId()).name();
  }

  private UnaryOperator<Membership> asSeenBy(Actor viewer) {
    RemovedShops removed = accounts.get(viewer.tenant().accountId()).removedShops();
    return member -> member.without(removed).seenWithin(viewer.grant());
  }
}
