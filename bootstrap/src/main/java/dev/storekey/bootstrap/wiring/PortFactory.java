package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.web.http.load.MeteredHistories;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.account.Deletions;
import dev.storekey.application.port.account.Shops;
import dev.storekey.application.port.audit.AuditTrail;
import dev.storekey.application.port.common.Counters;
import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.application.port.common.Lookups;
import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.application.port.federation.SsoConnections;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.legacy.LegacyModes;
import dev.storekey.application.port.mail.Notices;
import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.membership.Invites;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.membership.ServiceAccounts;
import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.application.port.session.KeyEpochs;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.port.settings.DeployRequests;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.port.settings.ShopProfiles;
import dev.storekey.application.port.signup.SignUps;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.port.token.DeviceLogins;
import dev.storekey.application.port.token.Trusts;
import dev.storekey.application.port.webhook.SkippedWebhooks;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;
import java.time.InstantSource;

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
  Memberships memberships(Store store, InstantSource clock) {
    return new Memberships(store.membershipStates(), clock);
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
    return new MeteredHistories(store.histories());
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
  Counters counters(Store store) {
    return store.counters();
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

  @Singleton
  DeployRequests deployRequests(Store store) {
    return store.deployRequests();
  }

  @Singleton
  Notices notices(Store store) {
    return store.notices();
  }

  @Singleton
  MembershipStates membershipStates(Store store) {
    return store.membershipStates();
  }

  @Singleton
  SkippedWebhooks skippedWebhooks(Store store) {
    return store.skippedWebhooks();
  }
}
