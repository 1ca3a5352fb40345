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

/** Signs a browser out of the console. */
@Singleton
record LogoutFlow(
    LoginOptions options,
    Cookies cookies,
    EndSession end,
    SignOutAtProvider atProvider,
    AuthenticateBrowser browsers) {
  /**
   * Ends the session and clears the cookies. The identity provider's logout is reached from a page,
   * not by a redirect, since our Content-Security-Policy stops a form from leading to another site.
   */
  MutableHttpResponse<?> signedOut(Actor actor, SentCookies sent) {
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
    return (provider.isPresent()
            ? Html.of(new LoginViews.SignedOut(provider.get()))
            : Html.goTo("/"))
        .cookie(cookies.cleared(Cookies.SESSION))
        .cookie(cookies.cleared(Cookies.TICKET))
        .cookie(cookies.cleared(Cookies.SIGN_ON));
  }
}
