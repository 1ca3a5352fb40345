package dev.storekey.domain.account;

import dev.storekey.domain.access.RefusalNotes;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.Text;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One tenant's account. Its status, its rules and its removed shops decide access, so it is read on
 * every request.
 *
 * @param signOn absent unless the account has its own identity provider
 */
public record Account(
    Tenant tenant,
    String name,
    Instant createdAt,
    AccountStatus status,
    @Nullable SignOnRule signOn,
    RemovedShops removedShops,
    WorkspaceRules rules) {

  /** The extension of a refusal whose cause is that the account has been deleted. */
  public static final String DELETED = "deleted";

  public Account {
    name = Text.name("name", name);
  }

  /** A new account. */
  public Account(Tenant tenant, String name, Instant createdAt) {
    this(
        tenant,
        name,
        createdAt,
        AccountStatus.ACTIVE,
        null,
        RemovedShops.NONE,
        WorkspaceRules.DEFAULT);
  }

  /** False for a person of another account's connection, or of one that this account had before. */
  public boolean canHave(UserId person) {
    return ConnectionId.of(person).isEmpty() || cameThroughItsConnection(person);
  }

  /**
   * Whether its sign-on rule lets this person in. Only such owners count towards the last owner.
   */
  public boolean admits(UserId person) {
    return (signOn != null && signOn.enforced())
        ? cameThroughItsConnection(person)
        : canHave(person);
  }

  /** Refuses a person's login or credential, unless the account is active and admits them. */
  public Account requireOpenTo(UserId person) {
    if (!canHave(person)) {
      throw Reason.NOT_A_MEMBER.because(
          "You signed in with a company's own identity provider, which does not speak for this workspace.");
    }
    return cameThroughItsConnection(person) ? requireActive() : requireOpenToTheMainProvider();
  }

  /**
   * Refuses people of the platform's own identity provider, unless the account is active and admits
   * them.
   */
  public Account requireOpenToTheMainProvider() {
    requireActive();
    if (signOn != null && signOn.enforced()) {
      throw Reason.SSO_REQUIRED
          .because(
              "This workspace lets people in only through its own identity provider. Sign in with your work email.")
          .with("account_id", id().value())
          .noting(RefusalNotes.ACCOUNT, id().value());
    }
    return this;
  }

  /** Refuses a {@code sub} that the platform names, if the account cannot have that person. */
  public void requireCanHave(UserId person) {
    if (!canHave(person)) {
      throw notItsPerson();
    }
  }

  public static Refusal notItsPerson() {
    return Refusal.invalid(
        "sub", "is of an identity provider that is not connected to this workspace");
  }

  private boolean cameThroughItsConnection(UserId person) {
    return signOn != null && signOn.connection().has(person);
  }

  public Account withSignOn(@Nullable SignOnRule rule) {
    return new Account(tenant, name, createdAt, status, rule, removedShops, rules);
  }

  /** Refuses a login or a credential of an account that is suspended, or being deleted. */
  public Account requireActive() {
    if (isDeleting()) {
      throw deleted(id(), Reason.ACCOUNT_SUSPENDED);
    }
    if (status != AccountStatus.ACTIVE) {
      throw Reason.ACCOUNT_SUSPENDED
          .because("This workspace is suspended. Ask the platform that runs it.")
          .noting(RefusalNotes.ACCOUNT, id().value());
    }
    return this;
  }

  /**
   * Tells somebody that the account is gone, under the reason that programs know for their request.
   */
  public static Refusal deleted(AccountId id, Reason reason) {
    return reason
        .because(newsOfDeletion(id))
        .with(DELETED, true)
        .noting(RefusalNotes.ACCOUNT, id.value());
  }

  /** A self-serve workspace's id means nothing to its people. */
  public static String newsOfDeletion(AccountId id) {
    return "The workspace "
        + (SelfServe.couldMake(id) ? "" : id.value() + " ")
        + "has been deleted, with all that was in it. If you did not expect that, ask the platform that ran it.";
  }

  /** Refuses a change that would race with the account's erasure. */
  public Account requireNotDeleting() {
    if (isDeleting()) {
      throw Reason.ACCOUNT_DELETING.because(
          "This workspace is being deleted, which cannot be taken back.");
    }
    return this;
  }

  public boolean isDeleting() {
    return status == AccountStatus.DELETING;
  }

  public Account named(String displayName) {
    return new Account(tenant, displayName, createdAt, status, signOn, removedShops, rules);
  }

  public Account withStatus(AccountStatus next) {
    return new Account(tenant, name, createdAt, next, signOn, removedShops, rules);
  }

  public AccountId id() {
    return tenant.accountId();
  }

  public SystemAccountId systemId() {
    return tenant.systemAccountId();
  }

  public Account movedTo(CellId cell) {
    return new Account(
        new Tenant(id(), systemId(), cell, tenant.schema()),
        name,
        createdAt,
        status,
        signOn,
        removedShops,
        rules);
  }

  public Account withRemovedShops(RemovedShops removed) {
    return new Account(tenant, name, createdAt, status, signOn, removed, rules);
  }

  public Account withRules(WorkspaceRules next) {
    return new Account(tenant, name, createdAt, status, signOn, removedShops, next);
  }
}
