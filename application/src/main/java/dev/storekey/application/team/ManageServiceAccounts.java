package dev.storekey.application.team;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Assignments;
import dev.storekey.application.membership.KnownServiceAccounts;
import dev.storekey.application.port.membership.ServiceAccounts;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Quota;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.Tenant;
import java.time.Instant;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/** Lets an owner create, change and delete the account's service accounts. */
public final class ManageServiceAccounts {
  private final ServiceAccounts services;
  private final Assignments assignments;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;
  private final KnownAccounts accounts;
  private final KnownServiceAccounts knownServices;

  /** What to change. Whatever is null stays as it is. */
  public record Change(@Nullable String name, @Nullable String role, @Nullable ShopSet shops) {}

  public ManageServiceAccounts(
      ServiceAccounts services,
      Assignments assignments,
      Journal journal,
      Entropy entropy,
      InstantSource clock,
      KnownAccounts accounts,
      KnownServiceAccounts knownServices) {
    this.services = services;
    this.assignments = assignments;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
    this.accounts = accounts;
    this.knownServices = knownServices;
  }

  public ServiceAccount create(SessionActor actor, String name, String role, ShopSet shops) {
    Tenant tenant = actor.requireOwner().tenant();
    Instant now = clock.instant();
    ServiceAccount service =
        new ServiceAccount(
            ServiceAccountId.generate(entropy, now),
            tenant.accountId(),
            name,
            assignments.roleNamed(tenant, role),
            assignments.shopsNamed(tenant, shops),
            actor.login().user(),
            now,
            0);

    Quota.SERVICE_ACCOUNTS.require(
        tenant.accountId(),
        Page.<ServiceAccount>stream(page -> services.of(tenant.accountId(), page)).count() + 1);
    journal.recordAlways(
        AuditEvent.by(actor, Action.SERVICE_ACCOUNT_CREATED, service.describe(), now),
        () -> services.add(service));
    return service;
  }

  /** Oldest first. */
  public Page<ServiceAccount> list(SessionActor actor, PageRequest page) {
    Account account = accounts.get(actor.requireOwner().tenant().accountId());
    return services.of(account.id(), page).map(service -> service.without(account.removedShops()));
  }

  public ServiceAccount one(SessionActor actor, String id) {
    return knownServices
        .get(actor.requireOwner(), id)
        .without(accounts.get(actor.tenant().accountId()).removedShops());
  }

  /** Its tokens follow a narrower role or limit from the next request on. */
  public ServiceAccount change(
      SessionActor actor, String id, Change change, Precondition expected) {
    ServiceAccount before = one(actor, id);
    expected.require("service account", before);
    AssignedRole role =
        change.role() == null ? null : assignments.roleNamed(actor.tenant(), change.role());
    ShopSet shops =
        change.shops() == null ? null : assignments.shopsNamed(actor.tenant(), change.shops());
    ServiceAccount next = before.changed(change.name(), role, shops);
    AuditEvent event =
        AuditEvent.by(actor, Action.SERVICE_ACCOUNT_CHANGED, next.describe(), clock.instant());
    return journal.recordIf(event, () -> services.advanceTo(next))
        ? next
        : change(actor, id, change, expected);
  }

  /** Deletes it, which stops its tokens for good. */
  public void delete(SessionActor actor, String id, Precondition expected) {
    ServiceAccount service = one(actor, id);
    expected.require("service account", service);
    journal.recordIf(
        AuditEvent.by(actor, Action.SERVICE_ACCOUNT_DELETED, service.describe(), clock.instant()),
        () -> services.remove(service.account(), service.id()));
  }
}
