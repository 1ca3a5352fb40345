package dev.storekey.application.account;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.GroupSync;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.membership.Groups;
import dev.storekey.application.tenant.CreateAccount;
import dev.storekey.application.tenant.KnownAccounts;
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

  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;
  private final KnownAccounts knownAccounts;
  private final GroupSync groupSync;

  /**
   * The account to create. A null owner is left out, a null cell is the default cell, a null system
   * id is generated, and a null name is the id.
   */
  public record Order(
      AccountId id,
      @Nullable Identity owner,
      @Nullable CellId cell,
      @Nullable SystemAccountId systemId,
      @Nullable String name,
      boolean reuseDeletedId) {
    /** An order that is refused if a deleted account had the id. */
    public Order(
        AccountId id,
        @Nullable Identity owner,
        @Nullable CellId cell,
        @Nullable SystemAccountId systemId) {
      this(id, owner, cell, systemId, null, /* reuseDeletedId= */ false);
    }
  }

  public ProvisionAccount(
      Accounts accounts,
      Groups groups,
      Journal journal,
      Entropy entropy,
      InstantSource clock,
      KnownAccounts knownAccounts,
      GroupSync groupSync) {
    this.accounts = accounts;
    this.groups = groups;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
    this.knownAccounts = knownAccounts;
    this.groupSync = groupSync;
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
    if (isNew && !order.reuseDeletedId() && accounts.wasDeleted(order.id())) {
      throw Reason.NAME_TAKEN.because(
          "A deleted account had that group_name, and your own systems may still hold its data under it. Choose another, or send reuse_deleted_id.");
    }
    if (isNew) {
      groups.prepare(order.id(), owner);
    }
    Saved<Account> saved = save(operator, order);
    if (owner != null) {
      groupSync.finishAdding(order.id(), owner);
    }
    return saved;
  }

  private Saved<Account> save(Operator operator, Order order) {
    return switch (create(operator, order, clock.instant())) {
      case CREATED -> new Saved<>(knownAccounts.get(order.id()), true);
      case EXISTS -> new Saved<>(knownAccounts.get(order.id()), false);
      case SYSTEM_ID_TAKEN -> throw systemIdTaken();
      case SCHEMA_TAKEN ->
          throw Reason.NAME_TAKEN.because(
              "Every schema name for that group_name is taken. Choose another.");
    };
  }

  private Accounts.Creation create(Operator operator, Order order, Instant now) {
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
    AuditEvent event = AuditEvent.by(operator, id, Action.ACCOUNT_PROVISIONED, target, now);
    return journal.recordIf(
        event,
        () ->
            new CreateAccount(accounts)
                .underFreeSchema(
                    id, requireNonNullElse(order.name(), id.value()), systemId, cell, founder, now),
        creation -> creation == Accounts.Creation.CREATED);
  }

  public static void requireUsable(String field, AccountId id) {
    if (!TenantSchema.canBeNamedAfter(id)) {
      throw Refusal.invalid(field, "must contain a letter from a to z, or a digit");
    }
  }

  public static Refusal systemIdTaken() {
    return Reason.NAME_TAKEN.because(
        "Another account has that system_account_id, or a deleted one had it.");
  }
}
