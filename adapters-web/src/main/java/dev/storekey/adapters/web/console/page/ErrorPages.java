package dev.storekey.adapters.web.console.page;

import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.adapters.web.http.problem.ProblemPages;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.shared.Reason;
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
    boolean cookieIsInvalid =
        (problem.status() == 401 && !problem.is(Reason.AUTHENTICATION_FAILED))
            || (caller == null && SIGNED_OUT.stream().anyMatch(problem::is));
    if (!cookieIsInvalid) {
      return Html.of(new ErrorPage(caller == null ? null : new PageLayout(caller), problem))
          .status(problem.status());
    }
    String why = problem.is(Reason.AUTHENTICATION_REQUIRED) ? null : problem.code();
    MutableHttpResponse<?> toLogin =
        cookie.equals(Cookies.STORE)
            ? Html.goTo("/store/login", "why", why)
            : Html.goTo("/", "next", Links.returnTo(request.getUri().toString()), "why", why);
    // A request from another site comes without the cookie, and must not be able to clear it.
    return why == null
        ? toLogin
        : toLogin.cookie(cookies.cleared(cookie)).cookie(cookies.cleared(Cookies.TICKET));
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
          case FOR_THE_APP ->
              "You are a member of the workspace. Sign in again to open it in the app.";
          default -> "Your session has ended. Sign in again.";
        };
    return new Problem(401, "Signed out", Reason.AUTHENTICATION_REQUIRED.code(), detail, Map.of());
  }
}
