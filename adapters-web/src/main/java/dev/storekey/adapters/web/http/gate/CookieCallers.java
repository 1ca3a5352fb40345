package dev.storekey.adapters.web.http.gate;

import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.authentication.AuthenticateBrowser;
import dev.storekey.application.session.RenewSession;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpRequest;
import jakarta.inject.Singleton;

/** Authenticates page and console proxy requests by cookie, and renews the session when due. */
@Singleton
final class CookieCallers {
  private final AuthenticateBrowser browsers;
  private final RenewSession renewals;
  private final ReadAccount account;
  private final Cookies cookies;

  CookieCallers(
      AuthenticateBrowser browsers, RenewSession renewals, ReadAccount account, Cookies cookies) {
    this.account = account;
    this.browsers = browsers;
    this.renewals = renewals;
    this.cookies = cookies;
  }

  /** Authenticates a page's viewer, and looks up the account name that every page shows. */
  Actor viewerIn(String cookie, HttpRequest<?> request) {
    Actor actor = in(cookie, request);
    RequestContext.of(request).setAccountName(account.name(actor));
    return actor;
  }

  Actor in(String cookie, HttpRequest<?> request) {
    Secret value = Cookies.read(request, cookie);
    if (value == null) {
      throw Reason.AUTHENTICATION_REQUIRED.because("Sign in to go on.");
    }
    Actor actor = browsers.cookie(value);
    if (actor instanceof StoreActor && !cookie.equals(Cookies.STORE)) {
      throw Reason.INVALID_CREDENTIAL.because(
          "A session for one shop does not open the console. Sign in here.");
    }
    if (actor instanceof SessionActor session) {
      renewals
          .renewIfDue(session)
          .ifPresent(renewed -> RequestContext.of(request).renew(cookies.of(cookie, renewed)));
    }
    return actor;
  }
}
