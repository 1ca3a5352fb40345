package dev.storekey.application.dump;

import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.DeletedAccount;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.invite.SignUpCount;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.TenantSchema;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/** Accounts, their roles and service accounts, and what belongs to the whole server. */
final class AccountKinds {
  static final List<Kind<?>> ALL =
      List.of(
          new Kind<>(
              "account",
              Stored.AccountState.class,
              (state, out) ->
                  Parts.write(state.account(), out)
                      .with("moved_at", state.movedAt())
                      .with("removed_shops", state.account().removedShops().text()),
              AccountKinds::account,
              AccountKinds::load),
          new Kind<>(
              "deleted_account",
              DeletedAccount.class,
              (marker, out) ->
                  out.with("account_id", marker.id().value())
                      .with("system_account_id", marker.systemId().value()),
              in -> new DeletedAccount(Parts.account(in), Parts.systemId(in)),
              (marker, store) -> store.deletions().mark(marker)),
          new Kind<>(
              "role",
              Stored.RoleOf.class,
              (stored, out) ->
                  Parts.write(stored.role(), out.with("account_id", stored.account().value())),
              AccountKinds::role,
              AccountKinds::load),
          new Kind<>(
              "service_account",
              ServiceAccount.class,
              (service, out) ->
                  Parts.write(service, out.with("account_id", service.account().value()))
                      .with("revision", service.revision()),
              AccountKinds::serviceAccount,
              (service, store) -> store.serviceAccounts().add(service)),
          new Kind<>(
              "sign_up_count",
              Stored.SignUpTotal.class,
              (stored, out) ->
                  out.with("total", stored.count().total())
                      .with("day", stored.count().day())
                      .with("today", stored.count().today())
                      .with("recent", stored.count().recent()),
              in ->
                  new Stored.SignUpTotal(
                      new SignUpCount(
                          in.number("total"),
                          LocalDate.parse(in.text("day")),
                          in.number("today"),
                          in.texts("recent"))),
              Kind::restore),
          new Kind<>(
              "sign_up_pass",
              Stored.SignUpPass.class,
              (pass, out) ->
                  out.with("fingerprint", pass.fingerprint())
                      .with("invite_id", pass.invite())
                      .with("expires_at", pass.expiresAt()),
              in ->
                  new Stored.SignUpPass(
                      in.text("fingerprint"), in.textOrNull("invite_id"), in.time("expires_at")),
              Kind::restore),
          new Kind<>(
              "key_epoch",
              Stored.KeyEpoch.class,
              (stored, out) -> out.with("epoch", stored.epoch()),
              in -> new Stored.KeyEpoch(in.number("epoch")),
              AccountKinds::load),
          new Kind<>(
              "expiring_value",
              Stored.ExpiringValue.class,
              (value, out) ->
                  out.with("key", value.key())
                      .with("value", value.value())
                      .with("expires_at", value.expiresAt()),
              in ->
                  new Stored.ExpiringValue(in.text("key"), in.text("value"), in.time("expires_at")),
              (value, store) ->
                  store.expiringValues().put(value.key(), value.value(), value.expiresAt())));

  private AccountKinds() {}

  private static Stored.AccountState account(Fields in) {
    Tenant tenant =
        new Tenant(
            Parts.account(in),
            Parts.systemId(in),
            new CellId(in.text("cell_id")),
            new TenantSchema(in.text("tenant_schema")));
    return new Stored.AccountState(
        new Account(
            tenant,
            in.text("name"),
            in.time("created_at"),
            AccountStatus.valueOf(in.text("status")),
            null,
            in.has("removed_shops")
                ? new RemovedShops(in.text("removed_shops"))
                : RemovedShops.NONE),
        in.time("moved_at"));
  }

  private static Stored.RoleOf role(Fields in) {
    return new Stored.RoleOf(
        Parts.account(in),
        new CustomRole(
            new CustomRole.Ref(in.text("role_id"), in.text("name")),
            Scope.named(in.texts("scopes")),
            in.text("description")));
  }

  private static ServiceAccount serviceAccount(Fields in) {
    return new ServiceAccount(
        new ServiceAccountId(in.text("service_account_id")),
        Parts.account(in),
        in.text("name"),
        Parts.role(in),
        Parts.shops(in),
        new UserId(in.text("created_by")),
        in.time("created_at"),
        in.number("revision"));
  }

  private static void load(Stored.AccountState state, Store store) {
    Accounts accounts = store.accounts();
    Account active = state.account().withStatus(AccountStatus.ACTIVE);
    Accounts.Creation creation = accounts.create(active, null);
    if (creation != Accounts.Creation.CREATED && creation != Accounts.Creation.EXISTS) {
      throw Reason.NAME_TAKEN.because(
          "The database has a schema named " + active.tenant().schema().value() + " already.");
    }
    if (!active.removedShops().equals(RemovedShops.NONE)) {
      accounts.replaceRemovedShops(
          active.withRemovedShops(RemovedShops.NONE), active.removedShops());
    }
    if (state.movedAt().isAfter(Instant.EPOCH)) {
      accounts.moveTo(active.id(), active.tenant().cellId(), state.movedAt());
    }
    if (state.account().status() != AccountStatus.ACTIVE) {
      accounts.changeStatus(active, AccountStatus.SUSPENDED);
    }
    if (state.account().isDeleting()) {
      store.deletions().begin(active.withStatus(AccountStatus.SUSPENDED), active.createdAt());
    }
  }

  private static void load(Stored.RoleOf stored, Store store) {
    AccountRoles before;
    do {
      before = store.customRoles().of(stored.account());
    } while (!store.customRoles().replace(stored.account(), before, before.with(stored.role())));
  }

  private static void load(Stored.KeyEpoch stored, Store store) {
    if (store.keyEpochs().current() < stored.epoch()) {
      store.keyEpochs().advance(stored.epoch());
    }
  }
}
