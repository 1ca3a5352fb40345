package dev.storekey.adapters.web.http.problem;

import dev.storekey.adapters.web.http.reply.Reply;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.MediaType;
import java.util.List;
import java.util.Map;

/**
 * A refusal in the shape of RFC 6749, section 5.2, which OAuth clients expect under {@code /oauth},
 * and providers of a back-channel logout.
 */
@SnakeCase
public record OAuthError(String error, String errorDescription) {
  static Reply replyTo(Refusal refusal, List<Map.Entry<String, String>> headers) {
    Reason reason =
        switch (refusal.reason()) {
          case AUTHENTICATION_REQUIRED, INVALID_CREDENTIAL, SERVICE_KEY_REQUIRED ->
              Reason.INVALID_CLIENT;
          case UNSUPPORTED_MEDIA_TYPE -> Reason.INVALID_REQUEST;
          default -> refusal.reason();
        };
    if (Statuses.isChallenge(reason)) {
      headers.add(Map.entry(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"storekey\""));
    }
    String detail =
        refusal.reason() == Reason.UNSUPPORTED_MEDIA_TYPE
            ? "Send the body as application/x-www-form-urlencoded."
            : refusal.detail();
    return new Reply(
        Statuses.of(reason),
        headers,
        new Reply.Body(MediaType.APPLICATION_JSON_TYPE, of(reason, detail)));
  }

  /** The RFC limits {@code error_description} to printable ASCII without quotes or backslashes. */
  public static OAuthError of(Reason reason, String detail) {
    return new OAuthError(codeOf(reason), detail.replace('"', '\'').replaceAll("[^ -~]|\\\\", "?"));
  }

  private static String codeOf(Reason reason) {
    return switch (reason) {
      case AUTHORIZATION_PENDING,
          SLOW_DOWN,
          ACCESS_DENIED,
          EXPIRED_TOKEN,
          INVALID_GRANT,
          INVALID_SCOPE,
          INVALID_TARGET,
          INVALID_REDIRECT_URI,
          INVALID_CLIENT_METADATA,
          UNSUPPORTED_RESPONSE_TYPE,
          INVALID_CLIENT,
          UNSUPPORTED_GRANT_TYPE,
          UNSUPPORTED_TOKEN_TYPE,
          INSUFFICIENT_SCOPE ->
          reason.code();
      case RATE_LIMITED, UPSTREAM_UNAVAILABLE, STORE_UNAVAILABLE -> "temporarily_unavailable";
      case INTERNAL_ERROR -> "server_error";
      default -> Reason.INVALID_REQUEST.code();
    };
  }
}
