package dev.storekey.domain.audit;

import static java.util.stream.Collectors.joining;

import dev.storekey.domain.shared.Coded;
import dev.storekey.domain.shared.Refusal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What an {@link AuditEvent} says was done. */
public enum Action implements Coded {
  ACCOUNT_PROVISIONED,
  ACCOUNT_MOVED,
  ACCOUNT_RESET,
  INVITE_CREATED,
  INVITE_WITHDRAWN,
  MEMBER_ADDED,
  MEMBER_CHANGED,
  MEMBER_REMOVED,
  SHOP_ADDED,
  SHOP_CHANGED,
  SHOP_REMOVED,
  SESSION_STARTED,
  SESSION_RENEWED,
  SESSION_ENDED,
  SESSION_COOKIE_REUSED,
  TOKEN_CREATED,
  TOKEN_ROTATED,
  TOKEN_EXCHANGED,
  TOKEN_REVOKED,
  DEVICE_APPROVED,
  DEVICE_DENIED,
  TRUST_CREATED,
  TRUST_ADOPTED,
  TRUST_DELETED,
  LEGACY_KEY_IMPORTED,
  LEGACY_KEY_CHANGED,
  LEGACY_KEY_REMOVED,
  LEGACY_MODE_SET,
  LEGACY_SIGNED_IN,
  SHOPIFY_UNLINKED,
  SETTINGS_SAVED,
  SETTINGS_DELETED,
  SETTINGS_DEPLOYED,
  SETTINGS_ROLLED_BACK,
  SETTINGS_RESTORED,
  SETTINGS_IMPORTED,
  ROLE_CREATED,
  ROLE_CHANGED,
  ROLE_DELETED,
  SERVICE_ACCOUNT_CREATED,
  SERVICE_ACCOUNT_CHANGED,
  SERVICE_ACCOUNT_DELETED,
  ACCOUNT_SUSPENDED,
  ACCOUNT_RESUMED,
  ACCOUNT_EXPORTED,
  ACCOUNT_DELETION_STARTED,
  ACCOUNT_DELETED,
  SSO_CONNECTED,
  SSO_CHANGED,
  SSO_DISCONNECTED,
  SCIM_TOKEN_CREATED,
  SCIM_TOKEN_ADOPTED,
  SCIM_TOKEN_REVOKED,
  SCIM_USER_CREATED,
  SCIM_USER_CHANGED,
  SCIM_USER_DELETED,
  ACCOUNT_RENAMED,
  ACCOUNT_RESTORED,
  ACCOUNT_VIEWED,
  ACCOUNT_LIMITS_SET,
  RULES_CHANGED,
  MEMBER_EXPIRED,
  DEPLOY_REQUESTED,
  DEPLOY_APPROVED,
  DEPLOY_DECLINED,
  DEPLOY_WITHDRAWN,
  TOKEN_REUSED,
  APP_APPROVED,
  APP_BLOCKED,
  APP_CLEARED;

  public static Action parse(String code) {
    return tryParse(code)
        .orElseThrow(
            () ->
                Refusal.invalid(
                    "action",
                    "must be one of "
                        + Arrays.stream(values()).map(Action::code).collect(joining(", "))));
  }

  /** Empty for a code that this release does not know. */
  public static Optional<Action> tryParse(String code) {
    return Coded.find(values(), code);
  }

  /**
   * False for session renewals, which are only logged: they change nobody's rights, and are too
   * frequent to add to the audit trail's hash chain.
   */
  public boolean belongsInTheTrail() {
    return this != SESSION_RENEWED;
  }

  public Urgency urgency() {
    return switch (this) {
      case MEMBER_REMOVED,
          SHOP_REMOVED,
          SESSION_ENDED,
          SESSION_COOKIE_REUSED,
          TOKEN_REVOKED,
          DEVICE_DENIED,
          TRUST_DELETED,
          LEGACY_KEY_REMOVED,
          INVITE_WITHDRAWN,
          SERVICE_ACCOUNT_DELETED,
          SHOPIFY_UNLINKED,
          ACCOUNT_SUSPENDED,
          ACCOUNT_DELETION_STARTED,
          ACCOUNT_DELETED,
          SSO_DISCONNECTED,
          SCIM_TOKEN_REVOKED,
          SCIM_USER_DELETED,
          MEMBER_EXPIRED,
          DEPLOY_APPROVED,
          DEPLOY_DECLINED,
          DEPLOY_WITHDRAWN,
          TOKEN_REUSED ->
          Urgency.ENDING;
      case SESSION_STARTED,
          SESSION_RENEWED,
          MEMBER_CHANGED,
          ROLE_CHANGED,
          SERVICE_ACCOUNT_CHANGED,
          SCIM_USER_CHANGED,
          TOKEN_ROTATED,
          LEGACY_KEY_CHANGED,
          LEGACY_MODE_SET,
          SETTINGS_ROLLED_BACK,
          ACCOUNT_RESET,
          ACCOUNT_VIEWED,
          ACCOUNT_EXPORTED,
          RULES_CHANGED,
          APP_BLOCKED,
          APP_CLEARED ->
          Urgency.NEEDED;
      default -> Urgency.ORDINARY;
    };
  }

  /** The action's external name, such as {@code token.created}. */
  @Override
  public String code() {
    return name().toLowerCase(Locale.ROOT).replaceFirst("^(service_account|[a-z]+)_", "$1.");
  }
}
