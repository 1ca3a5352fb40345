package dev.storekey.adapters.web.console.page;

import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.browser.SentCookies;
import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sha256;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.context.ServerRequestContext;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * Carries a {@link Done} across a redirect. It is shown once, on the page that it was meant for,
 * and only to the sign-in that made the change. A query parameter would show it again on a reload,
 * and to anybody who was given the link.
 */
public final class DoneCookie {
  private DoneCookie() {}

  static MutableHttpResponse<?> carrying(Done done, MutableHttpResponse<?> redirect) {
    String page = URI.create(redirect.header(HttpHeaders.LOCATION)).getPath();
    RequestContext.current()
        .ifPresent(context -> context.page().leaveMessage(valueOf(done, page, context)));
    return redirect;
  }

  /** What the page that is being rendered is to say, if anything. */
  public static @Nullable Done take() {
    HttpRequest<?> request = ServerRequestContext.currentRequest().orElse(null);
    if (request == null || request.getMethod() != HttpMethod.GET) {
      return null;
    }
    RequestContext context = RequestContext.of(request);
    for (Secret sent : SentCookies.of(request).all(Cookies.DONE)) {
      for (Done done : Done.values()) {
        if (sent.reveal().equals(valueOf(done, request.getPath(), context))) {
          context.page().leaveMessage("");
          return done;
        }
      }
    }
    return null;
  }

  private static String valueOf(Done done, String page, RequestContext context) {
    String signIn =
        context.caller().orElse(null) instanceof SessionActor session
            ? session.login().session().value()
            : context.account();
    return done.name() + "." + Sha256.hex(signIn + " " + page, 8);
  }
}
