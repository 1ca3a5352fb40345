package dev.storekey.adapters.dynamodb.account;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.AccountMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Tenure;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Creating an account takes four writes: a claim that reserves its system id, a claim that reserves
 * its schema name, the account, and its founder's membership. A claim grants nothing and can be
 * repeated by the same account, and the account's item records the founder. So stopping after any
 * write is safe, and a retry finishes the job.
 */
public record DynamoAccounts(Table table, MembershipStates states, Runnable noteFormat)
    implements Accounts {
  private static final Layout LAYOUT =
      Layout.SAME
          .renaming("connection_id", "sso_id")
          .omitting("sso_enforced", false)
          .omitting("status", AccountStatus.ACTIVE.name())
          .omitting("removed_shops", "")
          .omitting("moved_at", Instant.EPOCH);

  public static final Mapping<Account> MAPPING = AccountMappings.ACCOUNT.storedAs(LAYOUT);
  public static final Mapping<Stored.AccountState> STATE =
      AccountMappings.ACCOUNT_STATE.storedAs(LAYOUT);

  public static final String ALL = "ACCOUNTS";

  /** Marks the claim on a deleted account's system id, which nobody can then have. */
  public static final String DELETED = "deleted";

  @Override
  public Creation create(Account account, @Nullable Membership founder) {
    Optional<Item> existing = table.get(Key.of(account.id()));
    if (existing.isPresent()) {
      addFounder(existing.get());
      return Creation.EXISTS;
    }
    noteFormat.run();
    if (!claim(Key.claimOn(account.systemId()), account.id())) {
      return Creation.SYSTEM_ID_TAKEN;
    }
    if (!claim(Key.claimOn(account.tenant().schema()), account.id())) {
      return Creation.SCHEMA_TAKEN;
    }
    new AccountNames(table).add(account);
    Table.Outcome outcome = table.attempt(creation(account, founder));
    addFounder(outcome.item().orElseThrow());
    return outcome.written() ? Creation.CREATED : Creation.EXISTS;
  }

  @Override
  public boolean moveTo(AccountId id, CellId cell, Instant asOf) {
    return table.write(
        Write.change("move", Key.of(id))
            .when("attribute_not_exists(#moved_at) OR #moved_at < ?", asOf)
            .set("cell_id", cell.value())
            .set("moved_at", asOf));
  }

  @Override
  public Optional<Account> find(AccountId id) {
    return table.get(Key.of(id)).map(MAPPING::read);
  }

  @Override
  public Optional<Account> findBySystemId(SystemAccountId id) {
    return table
        .get(Key.claimOn(id))
        .map(DynamoAccounts::claimant)
        .flatMap(this::find)
        .filter(account -> account.systemId().equals(id));
  }

  @Override
  public boolean isEmpty() {
    return table.scan().noneMatch(Partition.ACCOUNT::has);
  }

  @Override
  public boolean changeStatus(Account seen, AccountStatus status) {
    return table.write(statusChange(seen, status));
  }

  @Override
  public boolean rename(Account account, String name) {
    AccountNames names = new AccountNames(table);
    Account next = account.named(name);
    names.add(next);
    boolean renamed =
        table.write(
            new Write("rename", Key.of(account.id()))
                .when("#system_account_id = ?", account.systemId().value())
                .set("name", name));
    if (!Accounts.nameKeyOf(next).equals(Accounts.nameKeyOf(account))) {
      names.remove(renamed ? account : next);
      // Another node may have given it that name meanwhile.
      find(account.id()).ifPresent(names::add);
    }
    return renamed;
  }

  @Override
  public boolean replaceRemovedShops(Account seen, RemovedShops next) {
    Write write =
        new Write("shops", Key.of(seen.id()))
            .when("#system_account_id = ?", seen.systemId().value())
            .set("removed_shops", next.text());
    String before = seen.removedShops().text();
    return table.write(
        before.isEmpty()
            ? write.when("attribute_not_exists(#removed_shops)")
            : write.when("#removed_shops = ?", before));
  }

  /** An account that an earlier release made has no rules, and so the default ones. */
  @Override
  public boolean replaceRules(Account seen, WorkspaceRules next) {
    WorkspaceRules was = seen.rules();
    return table.write(
        new Write("rules", Key.of(seen.id()))
            .when("#system_account_id = ?", seen.systemId().value())
            .when(
                (was.equals(WorkspaceRules.DEFAULT)
                        ? "attribute_not_exists(#max_token_days) OR "
                        : "")
                    + "#max_token_days = ? AND #invites = ? AND #live_changes = ?",
                was.maxTokenDays(),
                was.invites().name(),
                was.liveChanges().name())
            .when(
                (was.apps().equals(AppRules.DEFAULT) ? "attribute_not_exists(#apps) OR " : "")
                    + "#apps = ?",
                was.apps().text())
            .set("apps", next.apps().text())
            .set("max_token_days", next.maxTokenDays())
            .set("invites", next.invites().name())
            .set("live_changes", next.liveChanges().name()));
  }

  @Override
  public boolean wasDeleted(AccountId id) {
    return table.partition(Partition.DELETED.key(id.value()), "", 1).findAny().isPresent();
  }

  @Override
  public boolean wasDeleted(SystemAccountId id) {
    return table.get(Key.claimOn(id)).filter(claim -> claim.has(DELETED)).isPresent();
  }

  @Override
  public List<Account> from(String id, int count) {

    return table.index().from(ALL, id, count).limit(count).map(MAPPING::read).toList();
  }

  @Override
  public List<Account> fromName(String nameKey, int count) {
    return new AccountNames(table).from(nameKey, count);
  }

  /** An account that has never been suspended has no status. */
  public static Write statusChange(Account seen, AccountStatus status) {
    boolean active = seen.status() == AccountStatus.ACTIVE;
    return new Write("status", Key.of(seen.id()))
        .when("#system_account_id = ?", seen.systemId().value())
        .when(
            (active ? "attribute_not_exists(#status) OR " : "") + "#status = ?",
            seen.status().name())
        .set("status", status.name());
  }

  /**
   * Reserves a name that is free, is already reserved for this account, or was reserved by an
   * account that was then created with a different name.
   */
  private boolean claim(Key name, AccountId account) {
    Table.Outcome outcome = table.attempt(Write.create(name).set("account_id", account.value()));
    Item claim = outcome.item().orElseThrow();
    if (claim.has(DELETED)) {
      return false;
    }
    AccountId holder = claimant(claim);
    if (holder.equals(account)) {
      return true;
    }
    boolean abandoned =
        find(holder)
            .filter(
                made ->
                    !name.equals(Key.claimOn(made.systemId()))
                        && !name.equals(Key.claimOn(made.tenant().schema())))
            .isPresent();
    return abandoned
        && table.write(
            Write.change("takeover", name)
                .set("account_id", account.value())
                .when("#account_id = ? AND attribute_not_exists(#deleted)", holder.value()));
  }

  /**
   * Adds the founder recorded in the account's item as a member, unless they have ever been a
   * member, even one who has since been removed.
   */
  public void addFounder(Item item) {
    if (!item.has("founder_id")) {
      return;
    }
    Account account = MAPPING.read(item);
    String email = item.textOrNull("founder_email");
    Membership founder =
        new Membership(
            new MembershipId(item.text("founder_membership_id")),
            account.id(),
            new UserId(item.text("founder_id")),
            email == null ? null : new Email(email),
            Role.valueOf(item.text("founder_role")),
            MembershipStatus.valueOf(item.text("founder_status")),
            account.createdAt(),
            account.createdAt(),
            ShopSet.ALL,
            Tenure.OPEN);
    states.replace(
        founder.account(),
        founder.user(),
        MembershipState.NONE,
        MembershipState.ofFounder(founder));
    table.write(
        Write.change("found", Key.of(account.id()))
            .remove(
                "founder_id",
                "founder_email",
                "founder_membership_id",
                "founder_role",
                "founder_status"));
  }

  private static Write creation(Account account, @Nullable Membership founder) {
    Write write =
        Write.create(Key.of(account.id()))
            .listedIn(ALL, account.id().value())
            .storing(MAPPING, account);
    if (founder == null) {
      return write;
    }
    Email email = founder.email();
    return write
        .set("founder_id", founder.user().value())
        .set("founder_email", email == null ? null : email.value())
        .set("founder_membership_id", founder.id().value())
        .set("founder_role", founder.role().name())
        .set("founder_status", founder.status().name());
  }

  public static AccountId claimant(Item claim) {
    return new AccountId(claim.text("account_id"));
  }
}
