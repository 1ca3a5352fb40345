package dev.storekey.application.account;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.Journal;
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
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Creates an account, once. A repeat changes nothing, whatever it asks for. */
public final class ProvisionAccount {
  private final Accounts accounts;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;

  /** The account that is wanted. Whatever is null is made up or left out. */
  public record Order(
      AccountId id,
      @Nullable Identity owner,
      @Nullable CellId cell,
      @Nullable SystemAccountId systemId) {}

  public ProvisionAccount(
      Accounts accounts, Journal journal, Entropy entropy, InstantSource clock) {
    this.accounts = accounts;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
  }

  public Saved<Account> provision(Operator operator, Order order) {
    Instant now = clock.instant();
    SystemAccountId systemId =
        requireNonNullElseGet(order.systemId(), () -> new SystemAccountId(entropy.newId()));
    CellId cell = requireNonNullElse(order.cell(), CellId.DEFAULT);
    Membership founder = order.owner() == null ? null : founder(order.id(), order.owner(), now);

    for (TenantSchema schema : TenantSchema.choicesFor(order.id())) {
      Account account =
          new Account(new Tenant(order.id(), systemId, cell, schema), order.id().value(), now);
      switch (create(account, founder)) {
        case CREATED -> {
          return new Saved<>(account, true);
        }
        case EXISTS -> {
          return new Saved<>(accounts.get(order.id()), false);
        }
        case SYSTEM_ID_TAKEN ->
            throw Reason.NAME_TAKEN.because("Another account has that system_account_id.");
        case SCHEMA_TAKEN -> {}
      }
    }
    throw Reason.NAME_TAKEN.because(
        "Every schema name for that group_name is taken. Choose another.");
  }

  private Accounts.Creation create(Account account, @Nullable Membership founder) {
    String target =
        founder == null ? account.id().value() : account.id().value() + " " + founder.describe();
    AuditEvent event =
        AuditEvent.byService(account.id(), Action.ACCOUNT_PROVISIONED, target, account.createdAt());
    return journal.record(
        () -> accounts.create(account, founder),
        creation -> Optional.of(event).filter(any -> creation == Accounts.Creation.CREATED));
  }

  private Membership founder(AccountId account, Identity owner, Instant now) {
    return Membership.joining(account, owner, Role.OWNER, MembershipStatus.ACTIVE, entropy, now);
  }
}
