package dev.storekey.adapters.web.http.gate;

import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.browser.SentCookies;
import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.adapters.web.http.context.PageContext;
import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.authentication.AuthenticateBrowser;
import dev.storekey.application.authentication.RecogniseOperator;
import dev.storekey.application.federation.ManageScimToken;
import dev.storekey.application.legacy.DetectLegacyKeys;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.session.RenewSession;
import dev.storekey.application.tenant.DeletedAccounts;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpRequest;
import jakarta.inject.Singleton;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Authenticates page and console proxy requests by cookie, and renews the session when due. */
@Singleton
record CookieCallers(
    AuthenticateBrowser browsers,
    RenewSession renewals,
    ReadAccount account,
    RecogniseOperator operators,
    DetectLegacyKeys legacyKeys,
    Cookies cookies,
    WebSettings settings,
    ManageScimToken scimTokens,
    DeletedAccounts deleted) {
  /** Looks up what every page shows of its viewer. */
  Actor asViewer(HttpRequest<?> request, Actor actor) {
    boolean operator = operators.isOperator(actor);
    boolean support = operators.isSupport(actor);
    RequestContext.of(request)
        .page()
        .setViewer(
            new PageContext.Viewer(
                account.name(actor),
                operator,
                support,
                (operator || support)
                    && account.shopsToOpen(actor, PageRequest.first(1)).items().isEmpty(),
                legacyKeys.anyFor(actor),
                scimTokens.isOrphanedFor(actor),
                actor instanceof SessionActor session && account.wouldGainBySigningIn(session)));
    return actor;
  }

  Actor in(String cookie, HttpRequest<?> request) {
    Actor actor =
        SentCookies.of(request)
            .firstAccepted(cookie, value -> holderOf(cookie, value, browsers::cookie));
    if (actor instanceof SessionActor session) {
      renew(cookie, session, Call.of(request));
    }
    return actor;
  }

  Actor toLeave(String cookie, HttpRequest<?> request) {
    return SentCookies.of(request)
        .firstAccepted(cookie, value -> holderOf(cookie, value, browsers::cookieToLogOut));
  }

  boolean isDue(SessionActor session) {
    return renewals.isDue(session);
  }

  /** Has the reply set a new cookie, if the session is due for one. */
  void renew(String cookie, SessionActor session, Call call) {
    renewals
        .renewIfDue(session, call.context().deviceBehind(settings.trustedProxies()))
        .ifPresent(renewed -> call.context().renew(cookies.of(cookie, renewed)));
  }

  private Actor holderOf(
      String cookie, @Nullable Secret value, Function<Secret, Actor> authenticate) {
    if (value == null) {
      throw Reason.AUTHENTICATION_REQUIRED.because("Sign in to go on.");
    }
    try {
      Actor actor = authenticate.apply(value);
      return cookie.equals(Cookies.STORE) ? actor : browsers.admitToConsole(actor);
    } catch (Refusal e) {
      throw deleted.explain(e);
    }
  }
}
