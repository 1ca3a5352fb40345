package dev.storekey.adapters.web.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.adapters.web.console.login.LoginOptions;
import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.browser.SentCookies;
import dev.storekey.adapters.web.http.input.JsonBodies;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.authentication.AuthenticateBrowser;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.SignOutAtProvider;
import dev.storekey.application.session.SpendRefreshCookie;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Signs a browser out of the platform's app. */
@Singleton
record SpaLogout(
    SpendRefreshCookie spend,
    AuthenticateBrowser browsers,
    EndSession end,
    SignOutAtProvider atProvider,
    LoginOptions options,
    Cookies cookies) {

  @SnakeCase
  record Request(@Nullable Boolean provider) implements JsonBody {}

  @SnakeCase
  record LoggedOut(@Nullable String logoutUrl) {
    @Override
    public String toString() {
      return "LoggedOut[redacted]";
    }
  }

  HttpResponse<?> reply(HttpRequest<?> request, String body) {
    SentCookies sent = SentCookies.of(request);
    List<UserId> holders =
        sent.all(Cookies.REFRESH).stream()
            .flatMap(cookie -> spend.logOut(cookie).stream())
            .toList();
    MutableHttpResponse<Object> reply =
        HttpResponse.noContent().cookie(cookies.cleared(Cookies.REFRESH));
    if (sent.all(Cookies.SESSION).stream()
        .map(cookie -> leaveConsole(cookie, holders))
        .reduce(Boolean::logicalAnd)
        .orElse(false)) {
      reply.cookie(cookies.cleared(Cookies.SESSION));
    }
    if (!asksForProvider(body)) {
      return reply;
    }
    UserId person = holders.isEmpty() ? null : holders.get(0);
    boolean main = SignOutAtProvider.isOfMainProvider(person);
    Optional<URI> page =
        Optional.ofNullable(main ? options.logoutUrl() : null)
            .or(() -> atProvider.addressFor(person, sent.all(Cookies.APP_SIGN_ON)));
    String app = request.getHeaders().get(HttpHeaders.ORIGIN);
    // The provider knows only Storekey's address, which sends the browser on.
    if (main && page.isPresent() && app != null) {
      reply.cookie(cookies.ofReturn(app));
    }
    return reply
        .cookie(cookies.cleared(Cookies.APP_SIGN_ON))
        .status(HttpStatus.OK)
        .contentType(MediaType.APPLICATION_JSON_TYPE)
        .body(new LoggedOut(page.map(URI::toString).orElse(null)));
  }

  /**
   * Ends the same person's session in the console, though it be of another login. False if the
   * cookie is somebody else's.
   */
  private boolean leaveConsole(Secret cookie, List<UserId> holders) {
    Actor actor = Refusal.orEmpty(() -> browsers.cookieToLogOut(cookie)).orElse(null);
    if (actor instanceof SessionActor session && holders.contains(session.login().user())) {
      end.wholeLogin(session);
      return true;
    }
    return actor == null;
  }

  /**
   * Whether the body has {@code "provider": true}. It is read after the sign-out, so that a
   * malformed one cannot prevent that. One that does not mention the provider is ignored.
   */
  private static boolean asksForProvider(String body) {
    return body.contains("\"provider\"")
        && Boolean.TRUE.equals(JsonBodies.read(Request.class, body.getBytes(UTF_8)).provider());
  }
}
