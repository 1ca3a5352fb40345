package dev.storekey.adapters.web.http.problem;

import dev.storekey.domain.shared.Reason;
import io.micronaut.http.HttpStatus;

/** The one place where a {@link Reason} gets its status. */
public final class Statuses {
  private Statuses() {}

  /** Whether the reply must say how to authenticate. RFC 9110, section 15.5.2. */
  static boolean isChallenge(Reason reason) {
    return of(reason) == HttpStatus.UNAUTHORIZED;
  }

  static boolean isForbidden(Reason reason) {
    return of(reason) == HttpStatus.FORBIDDEN;
  }

  /**
   * The status for an HTML page, where 401 becomes 403. A 401 must name an HTTP authentication
   * scheme, and a login form is not one.
   */
  static HttpStatus ofPage(Reason reason) {
    return isChallenge(reason) ? HttpStatus.FORBIDDEN : of(reason);
  }

  public static HttpStatus of(Reason reason) {
    return switch (reason) {
      case INVALID_REQUEST,
          INVALID_INVITE,
          AUTHORIZATION_PENDING,
          SLOW_DOWN,
          ACCESS_DENIED,
          EXPIRED_TOKEN,
          INVALID_GRANT,
          INVALID_SCOPE,
          INVALID_TARGET,
          INVALID_REDIRECT_URI,
          INVALID_CLIENT_METADATA,
          UNSUPPORTED_RESPONSE_TYPE,
          UNSUPPORTED_GRANT_TYPE,
          UNSUPPORTED_TOKEN_TYPE ->
          HttpStatus.BAD_REQUEST;
      case AUTHENTICATION_REQUIRED,
          INVALID_CREDENTIAL,
          CREDENTIAL_EXPIRED,
          CREDENTIAL_REVOKED,
          AUTHENTICATION_FAILED,
          CHALLENGE_REQUIRED,
          INVALID_REFRESH_TOKEN,
          INVALID_CLIENT,
          LEGACY_KEYS_DENIED ->
          HttpStatus.UNAUTHORIZED;
      case INSUFFICIENT_SCOPE,
          SHOP_NOT_OWNED,
          SHOP_NOT_IN_GRANT,
          NOT_A_MEMBER,
          MEMBERSHIP_PENDING,
          UNKNOWN_ROLE,
          ACCESS_REVOKED,
          SESSION_REQUIRED,
          OWNER_REQUIRED,
          APPROVAL_REQUIRED,
          SERVICE_KEY_REQUIRED,
          CROSS_SITE_REQUEST,
          SIGN_UP_REFUSED,
          NO_MATCHING_RULE,
          ACCOUNT_SUSPENDED,
          SSO_REQUIRED,
          AMBIGUOUS_REQUEST ->
          HttpStatus.FORBIDDEN;
      case NOT_FOUND -> HttpStatus.NOT_FOUND;
      case METHOD_NOT_ALLOWED -> HttpStatus.METHOD_NOT_ALLOWED;
      case NOT_ACCEPTABLE -> HttpStatus.NOT_ACCEPTABLE;
      case ACCOUNT_REQUIRED,
          STORE_REQUIRED,
          VERSION_CONFLICT,
          NOTHING_TO_ROLL_BACK,
          LIVE_CHANGED,
          MERGE_CONFLICT,
          REQUEST_CLOSED,
          CONNECTION_IN_USE,
          NAME_TAKEN,
          LAST_OWNER,
          MANAGED_EXTERNALLY,
          CANNOT_ROTATE,
          ROLE_IN_USE,
          QUOTA_EXCEEDED,
          SCHEMA_IN_USE,
          NOT_SUSPENDED,
          ACCOUNT_DELETING,
          OPERATOR_ACCOUNT ->
          HttpStatus.CONFLICT;
      case INVITE_EXPIRED -> HttpStatus.GONE;
      case PRECONDITION_FAILED -> HttpStatus.PRECONDITION_FAILED;
      case REQUEST_TIMEOUT -> HttpStatus.REQUEST_TIMEOUT;
      case TOO_LARGE -> HttpStatus.REQUEST_ENTITY_TOO_LARGE;
      case UNSUPPORTED_MEDIA_TYPE -> HttpStatus.UNSUPPORTED_MEDIA_TYPE;
      case RATE_LIMITED -> HttpStatus.TOO_MANY_REQUESTS;
      case INTERNAL_ERROR -> HttpStatus.INTERNAL_SERVER_ERROR;
      case UPSTREAM_UNAVAILABLE -> HttpStatus.BAD_GATEWAY;
      case STORE_UNAVAILABLE -> HttpStatus.SERVICE_UNAVAILABLE;
    };
  }
}
