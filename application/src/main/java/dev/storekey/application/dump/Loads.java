package dev.storekey.application.dump;

import dev.storekey.application.membership.DirectoryAnswers;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.settings.SettingsVersion;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.token.Job;
import java.time.Instant;
import java.util.Map;

/** How a load stores the records that take more than one plain call. Each is safe to repeat. */
final class Loads {
  private Loads() {}

  static void account(Stored.AccountState state, Store store) {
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
    if (!active.rules().equals(WorkspaceRules.DEFAULT)) {
      accounts.replaceRules(active.withRules(WorkspaceRules.DEFAULT), active.rules());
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

  static void role(Stored.RoleOf stored, Store store) {
    AccountRoles before;
    do {
      before = store.customRoles().of(stored.account());
    } while (!store.customRoles().replace(stored.account(), before, before.with(stored.role())));
  }

  static void answer(Stored.DirectoryAnswer stored, Store store) {
    new DirectoryAnswers(store.membershipStates()).keepNewest(stored.user(), stored.answer());
  }

  /** A conflict means that an earlier run of the same load has stored it. */
  static void connection(SsoConnection connection, Store store) {
    if (store.ssoConnections().replace(null, connection, /* needsOwner= */ false)
        == SsoConnections.Outcome.DOMAIN_TAKEN) {
      throw Refusal.invalid("domains", "has one that an earlier connection has too");
    }
  }

  static void scimUser(ScimUser user, Store store) {
    if (store.scimUsers().replace(null, user) == ScimUsers.Outcome.NAME_TAKEN) {
      throw Refusal.invalid("user_name", "is that of an earlier user too");
    }
  }

  static void keyEpoch(Stored.KeyEpoch stored, Store store) {
    if (store.keyEpochs().current() < stored.epoch()) {
      store.keyEpochs().advance(stored.epoch());
    }
  }

  static void expiringValue(Stored.ExpiringValue value, Store store) {
    store.expiringValues().put(value.key(), value.value(), value.expiresAt());
  }

  static void profile(Stored.Profile stored, Store store) {
    store
        .shopProfiles()
        .apply(
            stored.shop(),
            new ShopProfile.Change(stored.profile().fields(), stored.profile().isPublic()));
  }

  static void version(SettingsVersion stored, Store store) {
    Tenant tenant = store.accounts().findBySystemId(stored.owner()).orElseThrow().tenant();
    store.histories().of(tenant, stored.shop(), stored.target()).append(stored.revision());
  }

  static void spentJob(Stored.SpentJob job, Store store) {
    store.trusts().spend(new Job("", Map.of(), job.fingerprint(), job.expiresAt()));
  }
}
