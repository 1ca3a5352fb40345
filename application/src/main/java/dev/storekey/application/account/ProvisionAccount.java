package dev.storekey.application.account;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.Groups;
import dev.storekey.application.port.Journal;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.Saved;
import dev.storekey.application.shared.GroupSync;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.TenantSchema;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Creates an account, once. A repeat changes nothing, whatever it asks for. */
public final class ProvisionAccount {
  private final Accounts accounts;
  private final Groups groups;

  /** Null if the store cannot remember that a founder has yet to be added to the group. */
  private final @Nullable GroupSync groupSync;

  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;

  /**
   * The account to create. A null owner is left out, a null cell is the default cell, and a null
   * system id is generated.
   */
  public record Order(
      AccountId id,
      @Nullable Identity owner,
      @Nullable CellId cell,
      @Nullable SystemAccountId systemId) {}

  public ProvisionAccount(
      Accounts accounts,
      Memberships memberships,
      Groups groups,
      Journal journal,
      Entropy entropy,
      InstantSource clock) {
    this(
        accounts,
        groups,
        memberships.tracksEveryGroupChange()
            ? new GroupSync(memberships, groups, journal, clock)
            : null,
        journal,
        entropy,
        clock);
  }

  /**
   * Adds the owner to the group before the account exists.
   *
   * @deprecated The other constructor makes the account first.
   */
  @Deprecated(since = "0.2.0")
  @SuppressWarnings("InlineMeSuggester") // Inlining it would keep that order.
  public ProvisionAccount(
      Accounts accounts, Groups groups, Journal journal, Entropy entropy, InstantSource clock) {
    this(accounts, groups, null, journal, entropy, clock);
  }

  private ProvisionAccount(
      Accounts accounts,
      Groups groups,
      @Nullable GroupSync groupSync,
      Journal journal,
      Entropy entropy,
      InstantSource clock) {
    this.accounts = accounts;
    this.groups = groups;
    this.groupSync = groupSync;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
  }

  public Saved<Account> provision(Operator operator, Order order) {
    requireUsable("group_name", order.id());
    UserId owner = order.owner() == null ? null : order.owner().user();
    Optional<Account> known = accounts.find(order.id());
    if (known.filter(Account::isDeleting).isPresent()) {
      throw Reason.NAME_TAKEN.because(
          "An account of that name is being deleted. Try again when it has gone.");
    }
    boolean isNew = known.isEmpty();
    if (isNew && owner != null && ConnectionId.of(owner).isPresent()) {
      throw Account.notItsPerson();
    }
    if (groupSync == null) {
      return isNew ? addToGroupThenSave(order, owner) : save(order);
    }
    if (isNew) {
      groups.prepare(order.id(), owner);
    }
    Saved<Account> saved = save(order);
    if (owner != null) {
      groupSync.finishAdding(order.id(), owner);
    }
    return saved;
  }

  /**
   * For a store that cannot record that a group is still to be joined. The owner joins the group
   * first, so that a retry completes the work. If the account is refused, they are taken out again.
   */
  private Saved<Account> addToGroupThenSave(Order order, @Nullable UserId owner) {
    groups.add(order.id(), owner);
    try {
      return save(order);
    } catch (Refusal e) {
      if (owner != null && !e.isOutage()) {
        groups.remove(order.id(), owner);
      }
      throw e;
    }
  }

  private Saved<Account> save(Order order) {
    return switch (create(order, clock.instant())) {
      case CREATED -> new Saved<>(accounts.get(order.id()), true);
      case EXISTS -> new Saved<>(accounts.get(order.id()), false);
      case SYSTEM_ID_TAKEN -> throw systemIdTaken();
      case SCHEMA_TAKEN ->
          throw Reason.NAME_TAKEN.because(
              "Every schema name for that group_name is taken. Choose another.");
    };
  }

  private Accounts.Creation create(Order order, Instant now) {
    AccountId id = order.id();
    SystemAccountId systemId =
        requireNonNullElseGet(order.systemId(), () -> new SystemAccountId(entropy.newId()));
    CellId cell = requireNonNullElse(order.cell(), CellId.DEFAULT);
    Membership founder =
        order.owner() == null
            ? null
            : Membership.joining(
                id, order.owner(), Role.OWNER, MembershipStatus.ACTIVE, entropy, now);
    String target = founder == null ? id.value() : id.value() + " " + founder.describe();
    AuditEvent event = AuditEvent.byService(id, Action.ACCOUNT_PROVISIONED, target, now);
    return journal.record(
        () -> accounts.createUnderFreeSchema(id, id.value(), systemId, cell, founder, now),
        creation -> Optional.of(event).filter(any -> creation == Accounts.Creation.CREATED));
  }

  static void requireUsable(String field, AccountId id) {
    if (!TenantSchema.canBeNamedAfter(id)) {
      throw Refusal.invalid(field, "must contain a letter from a to z, or a digit");
    }
  }

  static Refusal systemIdTaken() {
    return Reason.NAME_TAKEN.because(
        "Another account has that system_account_id, or a deleted one had it.");
  }
}
