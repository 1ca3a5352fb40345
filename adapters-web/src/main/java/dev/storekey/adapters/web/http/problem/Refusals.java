package dev.storekey.adapters.web.http.problem;

import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.adapters.web.http.reply.Reply;
import dev.storekey.application.authentication.KnownResources;
import dev.storekey.domain.access.RefusalNotes;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.MediaType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** How a refusal is logged, and what it looks like to a client of the API. */
public final class Refusals {
  private static final Logger LOG = LoggerFactory.getLogger(Refusals.class);
  private static final int MAX_CAUSES = 10;

  /**
   * Names that an error may echo: too short to be a credential that was sent in the wrong place.
   */
  private static final Pattern SAFE_TO_REPEAT = Pattern.compile("[\\w.\\[\\]-]{1,30}");

  private Refusals() {}

  /** Counts the request as refused, and logs the cause if the fault is not the client's. */
  public static void note(RequestContext context, Refusal refusal) {
    context.refuse(refusal);
    if (Statuses.of(refusal.reason()).getCode() >= 500) {
      LOG.atWarn()
          .addKeyValue("cause", causeOf(refusal))
          .addKeyValue(RefusalNotes.ACCOUNT, context.account())
          .log("{}", refusal.detail());
    }
  }

  /** {@code route} is the route's template, or the path if it matched none. */
  public static Reply replyTo(String route, Refusal refusal) {
    List<Map.Entry<String, String>> headers = new ArrayList<>(2);
    if (refusal.extensions().get("retry_after") instanceof Long seconds) {
      headers.add(Map.entry(HttpHeaders.RETRY_AFTER, seconds.toString()));
    }
    if (route.startsWith("/oauth/") || route.equals("/auth/backchannel-logout")) {
      return OAuthError.replyTo(refusal, headers);
    }
    Reason reason = refusal.reason();
    Object metadata = refusal.extensions().get(KnownResources.METADATA);
    if (Statuses.isChallenge(reason) || (metadata != null && Statuses.isForbidden(reason))) {
      String resource =
          metadata == null
              ? ""
              : ", resource_metadata=\""
                  + metadata
                  + "\", scope=\""
                  + refusal.extensions().get(KnownResources.SCOPE)
                  + "\"";
      headers.add(
          Map.entry(
              HttpHeaders.WWW_AUTHENTICATE,
              "Bearer realm=\"storekey\"" + bearerErrorOf(reason) + resource));
    }
    return new Reply(
        Statuses.of(reason),
        headers,
        route.startsWith("/scim/")
            ? ScimError.of(refusal)
            : new Reply.Body(MediaType.APPLICATION_JSON_PROBLEM_TYPE, Problem.of(refusal)));
  }

  /**
   * RFC 6750, section 3.1. A request with no credential gets no error code, nor does one that
   * another token would not help.
   */
  private static String bearerErrorOf(Reason reason) {
    if (reason == Reason.INSUFFICIENT_SCOPE || reason == Reason.SHOP_NOT_IN_GRANT) {
      return ", error=\"insufficient_scope\"";
    }
    return Statuses.isChallenge(reason) && reason != Reason.AUTHENTICATION_REQUIRED
        ? ", error=\"invalid_token\""
        : "";
  }

  public static Refusal internalError() {
    return Reason.INTERNAL_ERROR.because(
        "Storekey failed. Its log has the cause, under this reply's X-Request-Id.");
  }

  /**
   * The first cause and the last, since a pool or a client wraps the one that says what happened.
   */
  private static @Nullable String causeOf(Refusal refusal) {
    Throwable first = refusal.getCause();
    if (first == null) {
      return null;
    }
    Throwable last =
        Stream.iterate(first, Objects::nonNull, Throwable::getCause)
            .limit(MAX_CAUSES)
            .reduce(first, (outer, inner) -> inner);
    return first.toString().contains(last.toString()) ? first.toString() : first + "; " + last;
  }

  public static Refusal unknown(String what, String name, Collection<String> known) {
    String shown = SAFE_TO_REPEAT.matcher(name).matches() ? name : "(a name that is not shown)";
    String hint = known.isEmpty() ? "there are none" : "they are " + String.join(", ", known);
    return Refusal.invalid(shown, "is not a " + what + " here; " + hint);
  }

  public static Refusal unsupportedMediaType() {
    return Reason.UNSUPPORTED_MEDIA_TYPE.because(
        "Send the body as JSON, with \"Content-Type: application/json\".");
  }
}
