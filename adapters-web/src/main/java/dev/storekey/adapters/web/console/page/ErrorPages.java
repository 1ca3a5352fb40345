package dev.storekey.adapters.web.console.page;

import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.adapters.web.http.problem.ProblemPages;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.shared.Reason;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Shows a refusal in the browser: redirects to the login page if the session cookie is missing or
 * no longer valid, and otherwise renders an error page.
 */
@Singleton
public final class ErrorPages implements ProblemPages {
  /** Why somebody who is signed in to the console is asked to sign in again. */
  public static final String FOR_THE_APP = "for_the_app";

  public static final String GIVEN_MORE = "given_more";

  private static final String NOT_DONE = "not_done";
  private static final String DELETED = "workspace_deleted";

  private static final List<Reason> SIGNED_OUT =
      List.of(
          Reason.ACCESS_REVOKED,
          Reason.MEMBERSHIP_PENDING,
          Reason.UNKNOWN_ROLE,
          Reason.SHOP_NOT_OWNED);

  private final Cookies cookies;

  ErrorPages(Cookies cookies) {
    this.cookies = cookies;
  }

  @Override
  public MutableHttpResponse<?> show(
      Problem problem, HttpRequest<?> request, @Nullable Actor caller, String cookie) {
    // A store outage does not sign the user out, since the cookie may still be valid.
    boolean deleted = caller == null && problem.isAboutADeletedAccount();
    boolean cookieIsInvalid =
        deleted
            || (problem.status() == 401 && !problem.is(Reason.AUTHENTICATION_FAILED))
            || (caller == null && SIGNED_OUT.stream().anyMatch(problem::is));
    if (!cookieIsInvalid) {
      return Html.of(new ErrorPage(caller == null ? null : new PageLayout(caller), problem))
          .status(problem.status());
    }
    String why = deleted ? DELETED : whyOf(problem, request);
    MutableHttpResponse<?> toLogin =
        cookie.equals(Cookies.STORE)
            ? Html.goTo("/store/login", "why", why)
            : Html.goTo("/", "next", deleted ? null : Links.pageOf(request), "why", why);
    // A request from another site comes without the cookie, and must not be able to clear it.
    return problem.is(Reason.AUTHENTICATION_REQUIRED)
        ? toLogin
        : toLogin.cookie(cookies.cleared(cookie)).cookie(cookies.cleared(Cookies.TICKET));
  }

  /** A form that is dropped must not be dropped in silence. */
  private static @Nullable String whyOf(Problem problem, HttpRequest<?> request) {
    boolean ended = problem.status() == 401 && !problem.is(Reason.LEGACY_KEYS_DENIED);
    if (ended && request.getMethod() == HttpMethod.POST && !request.getPath().endsWith("/logout")) {
      return NOT_DONE;
    }
    return problem.is(Reason.AUTHENTICATION_REQUIRED) ? null : problem.code();
  }

  /**
   * The login page's message for its {@code why} parameter. The messages are fixed and the
   * parameter is never shown, since anyone can craft a link.
   */
  public static @Nullable Problem explain(@Nullable String why) {
    if (why == null) {
      return null;
    }
    String detail =
        switch (why) {
          case "access_revoked" -> "You are no longer a member of that workspace.";
          case "unknown_role" ->
              "Your role in that workspace no longer allows anything. Ask an owner.";
          case "legacy_keys_denied" ->
              "API keys are retired for that workspace. Sign in as yourself.";
          case DELETED -> "The workspace that you were in has been deleted.";
          case NOT_DONE ->
              "Your session had ended, so that was not done. Sign in, and then do it again.";
          case GIVEN_MORE -> "Sign in again to use all that you have been given.";
          case FOR_THE_APP ->
              "You are a member of the workspace. Sign in again to open it in the app.";
          default -> "Your session has ended. Sign in again.";
        };
    return new Problem(401, "Signed out", Reason.AUTHENTICATION_REQUIRED.code(), detail, Map.of());
  }
}
