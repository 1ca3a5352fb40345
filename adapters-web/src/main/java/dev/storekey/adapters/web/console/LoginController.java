package dev.storekey.adapters.web.console;

import dev.storekey.adapters.web.http.Caller;
import dev.storekey.adapters.web.http.Cookies;
import dev.storekey.adapters.web.http.Credentials;
import dev.storekey.adapters.web.http.Form;
import dev.storekey.adapters.web.http.From;
import dev.storekey.adapters.web.http.Paging;
import dev.storekey.adapters.web.http.Problem;
import dev.storekey.adapters.web.http.WebPage;
import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.authentication.AuthenticateBrowser;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.StartConsoleSession;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.AccountId;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import jakarta.annotation.security.PermitAll;
import org.jspecify.annotations.Nullable;

@WebPage
@Controller
final class LoginController {
  private final StartConsoleSession start;
  private final AuthenticateBrowser browsers;
  private final ListMemberships memberships;
  private final EndSession end;
  private final Logins logins;
  private final Cookies cookies;

  LoginController(
      StartConsoleSession start,
      AuthenticateBrowser browsers,
      ListMemberships memberships,
      EndSession end,
      Logins logins,
      Cookies cookies) {
    this.start = start;
    this.browsers = browsers;
    this.memberships = memberships;
    this.end = end;
    this.logins = logins;
    this.cookies = cookies;
  }

  /** A cookie that is no good is cleared by the page that it leads to, so this cannot loop. */
  @PermitAll
  @Get
  HttpResponse<?> page(
      HttpRequest<?> request, @QueryValue @Nullable String next, @QueryValue @Nullable String why) {
    boolean signedIn = Cookies.read(request, Cookies.SESSION) != null;
    return signedIn
        ? Html.goTo(Links.returnTo(next))
        : logins.page(Links.returnTo(next), "", TroublePages.explain(why));
  }

  @PermitAll
  @Post("/login")
  HttpResponse<?> withPassword(@Body Form form, @From Device device) {
    String next = Links.returnTo(form.optional("next"));
    return Problem.shownBy(
        () -> logins.logIn(Logins.proofIn(form), device, next),
        problem -> logins.page(next, form.text("email"), problem));
  }

  @PermitAll
  @Get("/login/account")
  HttpResponse<?> accounts(
      HttpRequest<?> request, @QueryValue @Nullable String next, @RequestBean Paging paging) {
    return Problem.shownBy(
        () ->
            Html.of(
                new Views.AccountPicker(
                    null,
                    Links.returnTo(next),
                    memberships.activeOf(
                        start.holderOf(Cookies.read(request, Cookies.TICKET)).user(),
                        paging.request()))),
        problem -> logins.page(Links.returnTo(next), "", problem));
  }

  @PermitAll
  @Post("/login/account")
  HttpResponse<?> withAccount(HttpRequest<?> request, @Body Form form, @From Device device) {
    String next = Links.returnTo(form.optional("next"));
    return Problem.shownBy(
        () ->
            logins.signedIn(
                start.finish(
                    Cookies.read(request, Cookies.TICKET), new AccountId(form.text("to")), device),
                next),
        problem -> logins.page(next, "", problem));
  }

  @PermitAll
  @Get("/login/key")
  HttpResponse<?> keyPage(@QueryValue @Nullable String next) {
    return Html.of(new Views.KeyLogin(Links.returnTo(next), null));
  }

  @PermitAll
  @Post("/login/key")
  HttpResponse<?> withKey(@Body Form form, @From Device device) {
    String next = Links.returnTo(form.optional("next"));
    return Problem.shownBy(
        () ->
            Html.goTo(next)
                .cookie(
                    cookies.of(
                        Cookies.SESSION,
                        browsers.signInWithKey(Credentials.tidied(form.text("key")), device),
                        AuthenticateBrowser.KEY_LOGIN_LIFETIME)),
        problem -> Html.of(new Views.KeyLogin(next, problem)));
  }

  @Post("/logout")
  HttpResponse<?> logOut(@Caller Actor actor) {
    return logins.signedOut(actor, end);
  }
}
