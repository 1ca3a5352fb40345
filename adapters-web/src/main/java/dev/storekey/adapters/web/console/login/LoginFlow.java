package dev.storekey.adapters.web.console.login;

import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.port.identity.SignOnTokens;
import dev.storekey.application.session.Identified;
import dev.storekey.application.session.IssuedSession;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.SignOutAtProvider;
import dev.storekey.application.session.StartConsoleSession;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.Email;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The steps shared by password login and single sign-on: showing the login page, and starting the
 * session.
 */
@Singleton
public final class LoginFlow {
  private final LoginOptions options;
  private final Cookies cookies;

  private final StartConsoleSession start;
  private final AcceptInvite invites;
  private final SignOutAtProvider atProvider;

  LoginFlow(
      LoginOptions options,
      Cookies cookies,
      StartConsoleSession start,
      AcceptInvite invites,
      SignOutAtProvider atProvider) {
    this.atProvider = atProvider;
    this.start = start;
    this.invites = invites;
    this.options = options;
    this.cookies = cookies;
  }

  public static Proof proofIn(Form form) {
    return Proof.ofLogin(
        form.text("email"), form.secret("password"), form.secret("state"), form.secret("answer"));
  }

  MutableHttpResponse<?> page(String next, String email, @Nullable Problem problem) {
    return Html.of(new LoginViews.Login(options, "/login", next, email, "", problem));
  }

  /** Starts a session, or sends the user to choose an account. */
  MutableHttpResponse<?> logIn(Proof proof, Device device, String next) {
    return after(start.start(proof, device, acceptingInviteIn(next)), next);
  }

  MutableHttpResponse<?> logIn(SignOnTokens tokens, Device device, String next) {
    MutableHttpResponse<?> reply =
        after(start.startAfter(tokens, device, acceptingInviteIn(next)), next);
    atProvider
        .remember(tokens)
        .ifPresent(key -> reply.cookie(cookies.of(Cookies.SIGN_ON, key, atProvider.keyLifetime())));
    return reply;
  }

  MutableHttpResponse<?> logIn(Identified atOwnProvider, Device device, String next) {
    return after(start.startFor(atOwnProvider, device, acceptingInviteIn(next)), next);
  }

  /** The page that leads on to the provider of an address. */
  MutableHttpResponse<?> onward(Email email, String next) {
    return Html.of(new LoginViews.Onward(options.signOnLinkOf(email, next)));
  }

  /**
   * A user with no membership cannot have a session, so their invite is accepted as they log in.
   */
  private Consumer<Identity> acceptingInviteIn(String next) {
    return stranger ->
        Links.inviteIn(next).ifPresent(text -> invites.acceptAtLogin(stranger, text));
  }

  private MutableHttpResponse<?> after(StartConsoleSession.Step step, String next) {
    if (step instanceof StartConsoleSession.MustChoose choice) {
      return Html.goTo("/login/account", "next", next)
          .cookie(cookies.of(Cookies.TICKET, choice.ticket(), StartConsoleSession.TICKET_LIFETIME));
    }
    return signedIn(((StartConsoleSession.SignedIn) step).session(), next);
  }

  /**
   * Sets the session cookie and redirects. The ticket cookie, used while choosing an account, is
   * left until it expires or the user signs out, since another tab may still need it.
   */
  public MutableHttpResponse<?> signedIn(IssuedSession session, String next) {
    return Html.goTo(next).cookie(cookies.of(Cookies.SESSION, session));
  }
}
