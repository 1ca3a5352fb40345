package dev.storekey.application.mapping;

import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.DeletedAccount;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.account.SignOnRule;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;

/** Accounts and their shops. */
public final class AccountMappings {
  /** The part of {@link #ACCOUNT_STATE} that a request needs. */
  public static final Mapping<Account> ACCOUNT =
      Mapping.of("account", Account.class, AccountMappings::writeAccount, AccountMappings::account);

  /** It names no owner, because {@link Deletions#finish} erases it after all the rest. */
  public static final Mapping<Stored.AccountState> ACCOUNT_STATE =
      Mapping.of(
          "account",
          Stored.AccountState.class,
          (state, out) -> {
            writeAccount(state.account(), out);
            out.with("moved_at", state.movedAt());
          },
          in -> new Stored.AccountState(account(in), in.time("moved_at")));

  /** It is kept for ever, so that nobody takes the ids of a deleted account unawares. */
  public static final Mapping<DeletedAccount> DELETED_ACCOUNT =
      Mapping.of(
          "deleted_account",
          DeletedAccount.class,
          (marker, out) ->
              out.with("account_id", marker.id().value())
                  .with("system_account_id", marker.systemId().value()),
          in -> new DeletedAccount(CommonFields.account(in), CommonFields.systemId(in)));

  public static final Mapping<Shop> SHOP =
      Mapping.of(
          "shop",
          Shop.class,
          (shop, out) ->
              out.with("store_id", shop.id().value())
                  .with("domain", shop.domain().value())
                  .with("system_account_id", shop.owner().value())
                  .with("name", shop.name())
                  .with("generation", (long) shop.generation()),
          in ->
              new Shop(
                  CommonFields.shop(in),
                  new ShopDomain(in.text("domain")),
                  CommonFields.systemId(in),
                  in.text("name"),
                  in.has("generation") ? (int) in.number("generation") : 0),
          Owner.SYSTEM_ACCOUNT);

  public static final Mapping<Stored.KnownDomain> KNOWN_DOMAIN =
      Mapping.of(
          "known_domain",
          Stored.KnownDomain.class,
          (known, out) ->
              out.with("domain", known.domain().value())
                  .with("last_owner", known.lastOwner(), SystemAccountId::value),
          in ->
              new Stored.KnownDomain(
                  new ShopDomain(in.text("domain")), in.orNull("last_owner", SystemAccountId::new)),
          new Owner("last_owner", Owner.Id.SYSTEM_ACCOUNT));

  private AccountMappings() {}

  private static void writeAccount(Account account, FieldValues out) {
    out.with("account_id", account.id().value())
        .with("system_account_id", account.systemId().value())
        .with("cell_id", account.tenant().cellId().value())
        .with("tenant_schema", account.tenant().schema().value())
        .with("name", account.name())
        .with("status", account.status())
        .with("created_at", account.createdAt())
        .with("removed_shops", account.removedShops().text())
        .with("max_token_days", account.rules().maxTokenDays())
        .with("invites", account.rules().invites())
        .with("live_changes", account.rules().liveChanges())
        .with("apps", account.rules().apps().text());
  }

  /**
   * The sign-on rule is only read here. A store writes it whenever it writes the account's
   * connection.
   */
  private static Account account(FieldReader in) {
    return new Account(
        new Tenant(
            CommonFields.account(in),
            CommonFields.systemId(in),
            CommonFields.cell(in),
            new TenantSchema(in.text("tenant_schema"))),
        in.text("name"),
        in.time("created_at"),
        AccountStatus.valueOf(in.text("status")),
        in.has("connection_id")
            ? new SignOnRule(new ConnectionId(in.text("connection_id")), in.flag("sso_enforced"))
            : null,
        in.has("removed_shops") ? new RemovedShops(in.text("removed_shops")) : RemovedShops.NONE,
        in.has("max_token_days") ? rules(in) : WorkspaceRules.DEFAULT);
  }

  private static WorkspaceRules rules(FieldReader in) {
    return new WorkspaceRules(
        in.number("max_token_days"),
        WorkspaceRules.Inviters.valueOf(in.text("invites")),
        WorkspaceRules.LiveChanges.valueOf(in.text("live_changes")),
        in.has("apps") ? AppRules.ofText(in.text("apps")) : AppRules.DEFAULT);
  }
}
