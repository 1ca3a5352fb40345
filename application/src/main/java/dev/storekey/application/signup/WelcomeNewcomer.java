package dev.storekey.application.signup;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.identity.ProviderWithStep;
import dev.storekey.application.membership.GroupSync;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.account.Shops;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.membership.Groups;
import dev.storekey.application.tenant.CreateAccount;
import dev.storekey.application.tenant.DeletedAccounts;
import dev.storekey.application.tenant.DeletedAccounts.Reference;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.SelfServe;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Text;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Gives a person who has signed up a workspace of their own, once, with a shop to try things on.
 */
public final class WelcomeNewcomer {
  private final Accounts accounts;
  private final Memberships memberships;
  private final Shops shops;
  private final Groups groups;
  private final SignUpSettings settings;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;
  private final KnownAccounts knownAccounts;
  private final DeletedAccounts deleted;
  private final GroupSync groupSync;

  public WelcomeNewcomer(
      Accounts accounts,
      Memberships memberships,
      Shops shops,
      Groups groups,
      SignUpSettings settings,
      Journal journal,
      Entropy entropy,
      InstantSource clock,
      KnownAccounts knownAccounts,
      DeletedAccounts deleted,
      GroupSync groupSync) {
    this.accounts = accounts;
    this.memberships = memberships;
    this.shops = shops;
    this.groups = groups;
    this.settings = settings;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
    this.knownAccounts = knownAccounts;
    this.deleted = deleted;
    this.groupSync = groupSync;
  }

  /**
   * Wraps the provider and its directory so that a login makes up for a failed sign-up trigger. A
   * partly created workspace is completed before the directory is asked, because the directory
   * would add its owner as an ordinary member. A person who still has no membership after that is
   * given a workspace.
   */
  public IdentityProvider atLoginTo(
      IdentityProvider provider, UnaryOperator<IdentityProvider> directory) {
    IdentityProvider completing =
        new ProviderWithStep(provider, (person, token) -> completeIfUnfinished(person));
    return new ProviderWithStep(
        directory.apply(completing), (person, token) -> welcomeIfNoMembership(person));
  }

  /** Creates the person's workspace, and passes on their username if the provider has given it. */
  public void welcome(Identity person, @Nullable String username) {
    if (username != null) {
      groups.noteUsername(person.user(), username);
    }
    welcome(person);
  }

  /**
   * Creates the person's workspace. Calling this again completes a partly created workspace, but
   * does not bring back an owner who has left, or a shop or a workspace that was deleted.
   */
  public void welcome(Identity person) {
    AccountId id = workspaceOf(person);
    if (!settings.selfServe() || ConnectionId.of(person.user()).isPresent() || isOutOfBounds(id)) {
      return;
    }

    Instant now = clock.instant();
    Membership founder =
        Membership.joining(id, person, Role.OWNER, MembershipStatus.ACTIVE, entropy, now);
    Email email = person.email();
    String name =
        email == null ? "My workspace" : Text.clipped(email.value(), 150) + "'s workspace";
    journal.recordIf(
        AuditEvent.from(
            Source.TRIGGER,
            id,
            Action.ACCOUNT_PROVISIONED,
            id.value() + " " + founder.describe(),
            now),
        () ->
            new CreateAccount(accounts)
                    .underFreeSchema(
                        id,
                        name,
                        new SystemAccountId(entropy.newId()),
                        CellId.DEFAULT,
                        founder,
                        now)
                == Accounts.Creation.CREATED);
    if (!isFinished(id)) {
      groupSync.addIfMember(id, person.user());
      shops.putIfNew(
          new Shop(
              new ShopId(entropy.newId()),
              SelfServe.sandboxOf(id),
              knownAccounts.get(id).systemId(),
              "Sandbox",
              /* generation= */ 0));
    }
  }

  /** The account is read first, because its marker is stored before it goes. */
  private boolean isOutOfBounds(AccountId workspace) {
    return accounts.find(workspace).filter(Account::isDeleting).isPresent()
        || accounts.wasDeleted(workspace);
  }

  /** The sandbox shop is added last, so a workspace that has ever had one is complete. */
  private boolean isFinished(AccountId workspace) {
    return shops.wasEverRegistered(SelfServe.sandboxOf(workspace));
  }

  private void completeIfUnfinished(Identity person) {
    AccountId id = workspaceOf(person);
    if (settings.selfServe() && accounts.find(id).isPresent() && !isFinished(id)) {
      welcome(person);
    }
  }

  /** Somebody whose workspace has just been deleted is told so, and not put in an empty one. */
  private void welcomeIfNoMembership(Identity person) {
    if (settings.selfServe()
        && memberships.of(person.user()).isEmpty()
        && deleted.accountOf(Reference.of(person.user())).isEmpty()) {
      welcome(person);
    }
  }

  private static AccountId workspaceOf(Identity person) {
    return SelfServe.workspaceOf(person.user());
  }
}
