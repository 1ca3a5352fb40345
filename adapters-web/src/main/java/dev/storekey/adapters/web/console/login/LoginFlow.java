package dev.storekey.adapters.web.console.login;

import dev.storekey.adapters.web.console.page.ErrorPages;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.browser.SentCookies;
import dev.storekey.adapters.web.http.config.Origins;
import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.session.Identified;
import dev.storekey.application.session.IssuedSession;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.SignOutAtProvider;
import dev.storekey.application.session.SpaSession;
import dev.storekey.application.session.StartConsoleSession;
import dev.storekey.application.session.StartSpaSession;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ReturnAddress;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.cookie.Cookie;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The steps shared by password login and single sign-on: showing the login page, and starting the
 * session.
 */
@Singleton
public final class LoginFlow {
  private final LoginOptions options;
  private final Origins origins;
  private final Cookies cookies;
  private final StartConsoleSession start;
  private final StartSpaSession startApp;
  private final SignOutAtProvider atProvider;

  LoginFlow(
      LoginOptions options,
      WebSettings settings,
      Cookies cookies,
      StartConsoleSession start,
      StartSpaSession startApp,
      SignOutAtProvider atProvider) {
    this.options = options;
    this.origins = settings.origins();
    this.cookies = cookies;
    this.start = start;
    this.startApp = startApp;
    this.atProvider = atProvider;
  }

  public static Proof proofIn(Form form) {
    return Proof.ofLogin(
        form.text("email"), form.secret("password"), form.secret("state"), form.secret("answer"));
  }

  Destination destination(@Nullable String next) {
    return Destination.of(next, origins);
  }

  /** For the first request of a sign-in, in which an app names its page and perhaps a workspace. */
  Destination destination(
      @Nullable String next, @Nullable String returnTo, @Nullable String account) {
    return returnTo == null
        ? destination(next)
        : Destination.app(
            origins.returnAddress(returnTo),
            account == null || account.isBlank() ? null : new AccountId(account));
  }

  /**
   * Where an invite ends. That is the console if it names no page, or one that is no longer
   * allowed.
   */
  public Destination destinationOf(Invite invite) {
    ReturnAddress page = invite.terms().returnTo();
    return page != null && origins.allows(page)
        ? Destination.app(page, invite.account())
        : Destination.page(null);
  }

  public MutableHttpResponse<?> page(Destination to, String email, @Nullable Problem problem) {
    return to.pageOf(new LoginViews.Login(options, "/login", to, email, "", problem));
  }

  /** Starts a session, or sends the person to choose an account or to answer their invite. */
  MutableHttpResponse<?> logIn(Proof proof, Device device, Destination to) {
    return after(start.start(proof, device, to.aim()), device, to);
  }

  /** The same, after a trip to a provider. */
  MutableHttpResponse<?> logIn(Identified who, Device device, Destination to) {
    MutableHttpResponse<?> reply = after(start.startFor(who, device, to.aim()), device, to);
    atProvider
        .remember(who, to.mayBeApp())
        .ifPresent(
            key -> {
              reply.cookie(cookies.of(Cookies.SIGN_ON, key.text(), key.lifetime()));
              if (to.mayBeApp()) {
                reply.cookie(cookies.of(Cookies.APP_SIGN_ON, key.text(), key.lifetime()));
              }
            });
    return reply;
  }

  /** The page that leads on to the provider of an address. */
  MutableHttpResponse<?> onward(Email email, Destination to) {
    return Html.of(new LoginViews.Onward(options.signOnLinkOf(email, to.next())));
  }

  private MutableHttpResponse<?> after(
      StartConsoleSession.Step step, Device device, Destination to) {
    if (step instanceof StartConsoleSession.MustChoose choice) {
      return Html.goTo("/login/account", "next", to.next()).cookie(ticketCookie(choice.ticket()));
    }
    if (step instanceof StartConsoleSession.MustAnswerInvite invited) {
      return Html.goTo("/login/invite", "token", to.invite().orElseThrow().reveal())
          .cookie(ticketCookie(invited.ticket()));
    }
    return signedIn(((StartConsoleSession.SignedIn) step).session(), device, to);
  }

  private Cookie ticketCookie(Secret ticket) {
    return cookies.of(Cookies.TICKET, ticket, SessionLifetimes.TICKET);
  }

  /**
   * Sets the session cookie and redirects. The ticket cookie, used while choosing an account, is
   * left until it expires or the user signs out, since another tab may still need it.
   */
  public MutableHttpResponse<?> signedIn(IssuedSession session, Device device, Destination to) {
    return goTo(to, () -> startApp.beside(session, device))
        .cookie(cookies.of(Cookies.SESSION, session));
  }

  /** Redirects somebody whose session is in the right account already. */
  public MutableHttpResponse<?> goOn(SessionActor actor, Device device, Destination to) {
    return goTo(to, () -> startApp.beside(actor, device));
  }

  private MutableHttpResponse<?> goTo(Destination to, Supplier<Optional<SpaSession>> inApp) {
    ReturnAddress app = to.app();
    if (app == null) {
      return Html.goTo(to.next());
    }
    return inApp
        .get()
        .<MutableHttpResponse<?>>map(session -> Html.goTo(app).cookie(cookies.of(session)))
        .orElseGet(() -> Html.goTo("/", "next", to.next(), "why", ErrorPages.FOR_THE_APP));
  }

  /**
   * On to the app or the page that sent the browser to sign out at the provider, if one has just
   * done so.
   */
  Optional<MutableHttpResponse<?>> afterSignOut(SentCookies sent) {
    return sent.all(Cookies.RETURN).stream()
        .findFirst()
        .flatMap(cookie -> Refusal.orEmpty(() -> new Form("to=" + cookie.reveal()).text("to")))
        .map(
            to ->
                origins.allowed().contains(to)
                    ? Html.goTo(new ReturnAddress(to))
                    : Html.goTo("/", "next", destination(to).next()))
        .map(reply -> reply.cookie(cookies.cleared(Cookies.RETURN)));
  }
}
