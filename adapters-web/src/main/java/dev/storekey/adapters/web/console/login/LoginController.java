package dev.storekey.adapters.web.console.login;

import dev.storekey.adapters.web.console.page.ErrorPages;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.browser.SentCookies;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.gate.LogsOut;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Secrets;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.authentication.AuthenticateBrowser;
import dev.storekey.application.session.StartConsoleSession;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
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
record LoginController(
    StartConsoleSession start,
    AuthenticateBrowser browsers,
    ListMemberships memberships,
    LogoutFlow logoutFlow,
    LoginFlow loginFlow,
    Cookies cookies) {
  /**
   * Shows the login page, or redirects a browser that has a session cookie. If the cookie is
   * invalid, the browser comes back with {@code why}, and is shown the form. That avoids a loop
   * when the cookie is another application's, which we cannot clear.
   */
  @PermitAll
  @Get
  HttpResponse<?> page(
      HttpRequest<?> request, @QueryValue @Nullable String next, @QueryValue @Nullable String why) {
    boolean signedIn = why == null && !SentCookies.of(request).all(Cookies.SESSION).isEmpty();
    return signedIn
        ? Html.goTo(Links.returnTo(next))
        : loginFlow.page(Links.returnTo(next), "", ErrorPages.explain(why));
  }

  @PermitAll
  @Post("/login")
  HttpResponse<?> withPassword(@Body Form form, @ClientDevice Device device) {
    String next = Links.returnTo(form.optional("next"));
    return Problem.shownBy(
        () -> loginFlow.logIn(LoginFlow.proofIn(form), device, next),
        problem -> loginFlow.page(next, form.text("email"), problem));
  }

  @PermitAll
  @Post("/login/work")
  HttpResponse<?> withWorkEmail(@Body Form form) {
    String next = Links.returnTo(form.optional("next"));
    return Problem.shownBy(
        () -> loginFlow.onward(new Email(form.text("email")), next),
        problem -> loginFlow.page(next, form.text("email"), problem));
  }

  @PermitAll
  @Get("/login/account")
  HttpResponse<?> accounts(
      HttpRequest<?> request, @QueryValue @Nullable String next, @RequestBean Paging paging) {
    return Problem.shownBy(
        () ->
            Html.of(
                new LoginViews.AccountPicker(
                    null,
                    Links.returnTo(next),
                    paging.read(
                        page ->
                            memberships.activeOf(
                                SentCookies.of(request)
                                    .firstAccepted(Cookies.TICKET, start::holderOf)
                                    .user(),
                                page)))),
        problem -> loginFlow.page(Links.returnTo(next), "", problem));
  }

  @PermitAll
  @Post("/login/account")
  HttpResponse<?> withAccount(
      HttpRequest<?> request, @Body Form form, @ClientDevice Device device) {
    String next = Links.returnTo(form.optional("next"));
    return Problem.shownBy(
        () ->
            loginFlow.signedIn(
                SentCookies.of(request)
                    .firstAccepted(
                        Cookies.TICKET,
                        ticket -> start.finish(ticket, new AccountId(form.text("to")), device)),
                next),
        problem -> loginFlow.page(next, "", problem));
  }

  @PermitAll
  @Get("/login/key")
  HttpResponse<?> keyPage(@QueryValue @Nullable String next) {
    return Html.of(new LoginViews.KeyLogin(Links.returnTo(next), null));
  }

  @PermitAll
  @Post("/login/key")
  HttpResponse<?> withKey(@Body Form form, @ClientDevice Device device) {
    String next = Links.returnTo(form.optional("next"));
    return Problem.shownBy(
        () ->
            Html.goTo(next)
                .cookie(
                    cookies.of(
                        Cookies.SESSION,
                        browsers.signInWithKey(Secrets.tidied(form.text("key")), device),
                        SessionLifetimes.KEY_LOGIN)),
        problem -> Html.of(new LoginViews.KeyLogin(next, problem)));
  }

  @LogsOut
  @Post("/logout")
  HttpResponse<?> logOut(HttpRequest<?> request, @Caller Actor actor) {
    return logoutFlow.signedOut(actor, SentCookies.of(request));
  }
}
