package dev.storekey.bootstrap.wiring;

import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.AuditTrail;
import dev.storekey.application.port.CliTokens;
import dev.storekey.application.port.CustomRoles;
import dev.storekey.application.port.Deletions;
import dev.storekey.application.port.DeviceLogins;
import dev.storekey.application.port.ExpiringValues;
import dev.storekey.application.port.Histories;
import dev.storekey.application.port.ImportedKeys;
import dev.storekey.application.port.Invites;
import dev.storekey.application.port.KeyEpochs;
import dev.storekey.application.port.LegacyModes;
import dev.storekey.application.port.Lookups;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.ScimUsers;
import dev.storekey.application.port.ServiceAccounts;
import dev.storekey.application.port.Sessions;
import dev.storekey.application.port.ShopProfiles;
import dev.storekey.application.port.ShopifyLinks;
import dev.storekey.application.port.Shops;
import dev.storekey.application.port.SignUps;
import dev.storekey.application.port.SsoConnections;
import dev.storekey.application.port.Store;
import dev.storekey.application.port.Trusts;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

/** Exposes each of the store's ports as a bean, so that a use case injects only those it needs. */
@Factory
final class PortFactory {

  @Singleton
  Accounts accounts(Store store) {
    return store.accounts();
  }

  @Singleton
  Shops shops(Store store) {
    return store.shops();
  }

  @Singleton
  Memberships memberships(Store store) {
    return store.memberships();
  }

  @Singleton
  Sessions sessions(Store store) {
    return store.sessions();
  }

  @Singleton
  CliTokens cliTokens(Store store) {
    return store.cliTokens();
  }

  @Singleton
  DeviceLogins deviceLogins(Store store) {
    return store.deviceLogins();
  }

  @Singleton
  Trusts trusts(Store store) {
    return store.trusts();
  }

  @Singleton
  ImportedKeys importedKeys(Store store) {
    return store.importedKeys();
  }

  @Singleton
  LegacyModes legacyModes(Store store) {
    return store.legacyModes();
  }

  @Singleton
  ShopProfiles shopProfiles(Store store) {
    return store.shopProfiles();
  }

  @Singleton
  Histories histories(Store store) {
    return store.histories();
  }

  @Singleton
  ShopifyLinks shopifyLinks(Store store) {
    return store.shopifyLinks();
  }

  @Singleton
  AuditTrail auditTrail(Store store) {
    return store.auditTrail();
  }

  @Singleton
  Invites invites(Store store) {
    return store.invites();
  }

  @Singleton
  SignUps signUps(Store store) {
    return store.signUps();
  }

  @Singleton
  ExpiringValues expiringValues(Store store) {
    return store.expiringValues();
  }

  @Singleton
  KeyEpochs keyEpochs(Store store) {
    return store.keyEpochs();
  }

  @Singleton
  Lookups lookups(Store store) {
    return store.lookups();
  }

  @Singleton
  CustomRoles customRoles(Store store) {
    return store.customRoles();
  }

  @Singleton
  ServiceAccounts serviceAccounts(Store store) {
    return store.serviceAccounts();
  }

  @Singleton
  Deletions deletions(Store store) {
    return store.deletions();
  }

  @Singleton
  SsoConnections connections(Store store) {
    return store.ssoConnections();
  }

  @Singleton
  ScimUsers scimUsers(Store store) {
    return store.scimUsers();
  }
}
