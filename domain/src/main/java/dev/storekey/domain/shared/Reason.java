package dev.storekey.domain.shared;

import java.util.Map;

/** Every reason for which Storekey refuses a request. Clients program against {@link #code()}. */
public enum Reason implements Coded {
  INVALID_REQUEST,
  INVALID_INVITE,
  AUTHORIZATION_PENDING,
  SLOW_DOWN,
  ACCESS_DENIED,
  EXPIRED_TOKEN,
  INVALID_GRANT,
  INVALID_SCOPE,
  UNSUPPORTED_GRANT_TYPE,
  UNSUPPORTED_TOKEN_TYPE,
  INVALID_CLIENT,

  AUTHENTICATION_REQUIRED,
  INVALID_CREDENTIAL,
  CREDENTIAL_EXPIRED,
  CREDENTIAL_REVOKED,
  AUTHENTICATION_FAILED,
  CHALLENGE_REQUIRED,
  INVALID_REFRESH_TOKEN,
  LEGACY_KEYS_DENIED,

  INSUFFICIENT_SCOPE,
  SHOP_NOT_OWNED,
  SHOP_NOT_IN_GRANT,
  NOT_A_MEMBER,
  MEMBERSHIP_PENDING,
  UNKNOWN_ROLE,
  ACCESS_REVOKED,
  SESSION_REQUIRED,
  OWNER_REQUIRED,
  SERVICE_KEY_REQUIRED,
  CROSS_SITE_REQUEST,
  SIGN_UP_REFUSED,
  NO_MATCHING_RULE,
  AMBIGUOUS_REQUEST,

  NOT_FOUND,
  METHOD_NOT_ALLOWED,
  NOT_ACCEPTABLE,

  ACCOUNT_REQUIRED,
  STORE_REQUIRED,
  VERSION_CONFLICT,
  NOTHING_TO_ROLL_BACK,
  LIVE_CHANGED,
  MERGE_CONFLICT,
  CONNECTION_IN_USE,
  PRECONDITION_FAILED,
  NAME_TAKEN,
  LAST_OWNER,
  MANAGED_EXTERNALLY,
  CANNOT_ROTATE,

  INVITE_EXPIRED,

  REQUEST_TIMEOUT,
  TOO_LARGE,
  UNSUPPORTED_MEDIA_TYPE,
  RATE_LIMITED,

  INTERNAL_ERROR,
  UPSTREAM_UNAVAILABLE,
  STORE_UNAVAILABLE,
  ROLE_IN_USE,
  SCHEMA_IN_USE,

  ACCOUNT_SUSPENDED,
  NOT_SUSPENDED,
  ACCOUNT_DELETING,
  OPERATOR_ACCOUNT,

  SSO_REQUIRED;

  /**
   * A refusal for this reason.
   *
   * @param detail what the caller should do about it; never holds a secret
   */
  public Refusal because(String detail) {
    return new Refusal(this, detail, Map.of(), null);
  }

  /** A refusal whose cause is for the operator's log, not for the caller. */
  public Refusal because(String detail, Throwable cause) {
    return new Refusal(this, detail, Map.of(), cause);
  }
}
