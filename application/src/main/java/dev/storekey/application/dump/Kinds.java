package dev.storekey.application.dump;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.storekey.application.mapping.AccountMappings;
import dev.storekey.application.mapping.AuditMappings;
import dev.storekey.application.mapping.CommonMappings;
import dev.storekey.application.mapping.DeployRequestMappings;
import dev.storekey.application.mapping.DeviceLoginMappings;
import dev.storekey.application.mapping.FederationMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.LegacyMappings;
import dev.storekey.application.mapping.MailMappings;
import dev.storekey.application.mapping.MembershipMappings;
import dev.storekey.application.mapping.SessionMappings;
import dev.storekey.application.mapping.SettingsMappings;
import dev.storekey.application.mapping.SignUpMappings;
import dev.storekey.application.mapping.TeamMappings;
import dev.storekey.application.mapping.TokenMappings;
import dev.storekey.application.mapping.WebhookMappings;
import dev.storekey.domain.shared.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every kind of record that a dump has. */
final class Kinds {

  private static final List<Kind<?>> ALL =
      List.of(
          new Kind<>(AccountMappings.ACCOUNT_STATE, Loads::account),
          new Kind<>(
              AccountMappings.DELETED_ACCOUNT, (marker, store) -> store.deletions().mark(marker)),
          new Kind<>(AccountMappings.SHOP, (shop, store) -> store.shops().put(shop)),
          Kind.raw(AccountMappings.KNOWN_DOMAIN),
          new Kind<>(
              AuditMappings.ENTRY,
              (stored, store) -> store.auditTrail().append(stored.account(), stored.entry())),
          new Kind<>(CommonMappings.LOOKUP, (entry, store) -> store.lookups().add(entry)),
          new Kind<>(CommonMappings.COUNTER, (counter, store) -> store.counters().set(counter)),
          new Kind<>(CommonMappings.EXPIRING_VALUE, Loads::expiringValue),
          new Kind<>(
              DeviceLoginMappings.DEVICE_LOGIN, (login, store) -> store.deviceLogins().add(login)),
          new Kind<>(FederationMappings.CONNECTION, Loads::connection),
          new Kind<>(FederationMappings.SCIM_USER, Loads::scimUser),
          new Kind<>(LegacyMappings.KEY, (key, store) -> store.importedKeys().put(key)),
          Kind.raw(LegacyMappings.REMOVED_KEY),
          Kind.raw(LegacyMappings.USE),
          new Kind<>(
              LegacyMappings.GLOBAL_MODE,
              (global, store) -> store.legacyModes().setGlobal(global.mode())),
          Kind.raw(LegacyMappings.MODES),
          new Kind<>(
              DeployRequestMappings.REQUEST,
              (request, store) -> store.deployRequests().add(request)),
          new Kind<>(MailMappings.NOTICE, (notice, store) -> store.notices().addIfNew(notice)),
          Kind.raw(MembershipMappings.MEMBER),
          new Kind<>(MembershipMappings.DIRECTORY_ANSWER, Loads::answer),
          new Kind<>(SessionMappings.SESSION, (session, store) -> store.sessions().add(session)),
          new Kind<>(SessionMappings.KEY_EPOCH, Loads::keyEpoch),
          new Kind<>(SettingsMappings.PROFILE, Loads::profile),
          new Kind<>(SettingsMappings.VERSION, Loads::version),
          new Kind<>(
              SettingsMappings.SHOPIFY_LINK, (link, store) -> store.shopifyLinks().put(link)),
          Kind.raw(SignUpMappings.COUNT),
          Kind.raw(SignUpMappings.PASS),
          new Kind<>(TeamMappings.ROLE, Loads::role),
          new Kind<>(
              TeamMappings.SERVICE_ACCOUNT,
              (service, store) -> store.serviceAccounts().add(service)),
          new Kind<>(TeamMappings.INVITE, (invite, store) -> store.invites().addIfNew(invite)),
          new Kind<>(TokenMappings.TOKEN, (token, store) -> store.cliTokens().add(token)),
          new Kind<>(TokenMappings.TRUST, (trust, store) -> store.trusts().add(trust)),
          new Kind<>(TokenMappings.SPENT_JOB, Loads::spentJob),
          // A node's claim on a backlog does not move to another store.
          Kind.raw(WebhookMappings.BACKLOG.storedAs(Layout.SAME.deriving("claim", any -> ""))),
          new Kind<>(WebhookMappings.KEPT_EVENT, (kept, store) -> store.webhookQueue().keep(kept)),
          new Kind<>(
              WebhookMappings.SKIPPED, (skipped, store) -> store.skippedWebhooks().add(skipped)));

  private static final Map<Class<?>, Kind<?>> BY_TYPE =
      ALL.stream().collect(toMap(kind -> kind.mapping().type(), kind -> kind));
  private static final Map<String, Kind<?>> BY_NAME =
      ALL.stream().collect(toMap(Kind::name, kind -> kind));

  private Kinds() {}

  static Kind<?> of(Record record) {
    return requireNonNull(
        BY_TYPE.get(record.getClass()), () -> "A dump has no kind for " + record.getClass());
  }

  static Kind<?> of(Fields fields) {
    return Optional.ofNullable(BY_NAME.get(fields.text("type")))
        .orElseThrow(() -> Refusal.invalid("type", "is no kind of record that this release knows"));
  }
}
