package dev.storekey.adapters.web.console.login;

import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.browser.SentCookies;
import dev.storekey.application.authentication.AuthenticateBrowser;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.SignOutAtProvider;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.LegacyActor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Signs a browser out of the console. */
@Singleton
record LogoutFlow(
    LoginOptions options,
    Cookies cookies,
    EndSession end,
    SignOutAtProvider atProvider,
    AuthenticateBrowser browsers) {

  /**
   * Ends the session and clears the cookies.
   *
   * @param then where the next sign-in is to lead, if anywhere in particular
   */
  MutableHttpResponse<?> signedOut(Actor actor, SentCookies sent, @Nullable Destination then) {
    Optional<URI> provider = Optional.empty();
    if (actor instanceof LegacyActor key) {
      sent.all(Cookies.SESSION).forEach(cookie -> browsers.signOutOfKey(key, cookie));
    } else if (actor instanceof SessionActor session) {
      end.wholeLogin(session);
      UserId person = session.login().user();
      List<Secret> keys = sent.all(Cookies.SIGN_ON);
      if (SignOutAtProvider.isOfMainProvider(person)) {
        // A browser with no key did not sign in there.
        provider =
            Optional.ofNullable(options.logoutUrl())
                .or(() -> keys.isEmpty() ? Optional.empty() : atProvider.addressFor(person, keys));
      }
    }
    // The app's cookie may be of another login, and is not sent here.
    return leave(provider, then)
        .cookie(cookies.cleared(Cookies.SESSION))
        .cookie(cookies.cleared(Cookies.REFRESH));
  }

  /** For somebody whom the provider signs in without asking, as a person who is not let in here. */
  MutableHttpResponse<?> outOfProvider(SentCookies sent, Destination then) {
    return leave(
        Optional.ofNullable(options.logoutUrl())
            .or(() -> atProvider.addressFor(null, sent.all(Cookies.SIGN_ON))),
        then);
  }

  /**
   * The provider's logout is reached from a page, since our Content-Security-Policy stops a form
   * from leading to another site.
   */
  private MutableHttpResponse<?> leave(Optional<URI> provider, @Nullable Destination then) {
    MutableHttpResponse<?> reply =
        provider.isPresent()
            ? Html.of(new LoginViews.SignedOut(provider.get()))
            : Html.goTo("/", "next", then == null ? null : then.next());
    if (provider.isPresent() && then != null) {
      reply.cookie(cookies.ofReturn(then.next()));
    }
    return reply.cookie(cookies.cleared(Cookies.TICKET)).cookie(cookies.cleared(Cookies.SIGN_ON));
  }
}
