package dev.storekey.application.mapping;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** Every kind of record that a store holds. */
public final class Mappings {
  public static final List<Mapping<?>> ALL =
      List.of(
          AccountMappings.ACCOUNT_STATE,
          AccountMappings.DELETED_ACCOUNT,
          AccountMappings.SHOP,
          AccountMappings.KNOWN_DOMAIN,
          AuditMappings.ENTRY,
          CommonMappings.LOOKUP,
          CommonMappings.COUNTER,
          CommonMappings.EXPIRING_VALUE,
          DeployRequestMappings.REQUEST,
          DeviceLoginMappings.DEVICE_LOGIN,
          FederationMappings.CONNECTION,
          FederationMappings.SCIM_USER,
          LegacyMappings.KEY,
          LegacyMappings.REMOVED_KEY,
          LegacyMappings.USE,
          LegacyMappings.GLOBAL_MODE,
          LegacyMappings.MODES,
          MailMappings.NOTICE,
          MembershipMappings.MEMBER,
          MembershipMappings.DIRECTORY_ANSWER,
          SessionMappings.SESSION,
          SessionMappings.KEY_EPOCH,
          SettingsMappings.PROFILE,
          SettingsMappings.VERSION,
          SettingsMappings.SHOPIFY_LINK,
          SignUpMappings.COUNT,
          SignUpMappings.PASS,
          TeamMappings.ROLE,
          TeamMappings.SERVICE_ACCOUNT,
          TeamMappings.INVITE,
          TokenMappings.TOKEN,
          TokenMappings.TRUST,
          TokenMappings.SPENT_JOB,
          WebhookMappings.BACKLOG,
          WebhookMappings.KEPT_EVENT,
          WebhookMappings.SKIPPED);

  private static final Map<Class<?>, Mapping<?>> BY_TYPE =
      ALL.stream().collect(toMap(Mapping::type, mapping -> mapping));

  private Mappings() {}

  /** As {@link Mapping#isOwned}, for a record of any kind. */
  public static boolean isOwned(Record record, BiPredicate<Owner.Id, String> byId) {
    Mapping<?> mapping = requireNonNull(BY_TYPE.get(record.getClass()));
    return mapping.isOwned(mapping.fieldsOf(record), byId);
  }
}
