package dev.storekey.adapters.web.console.login;

import dev.storekey.adapters.web.console.page.ErrorPages;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.browser.SentCookies;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.gate.LeavesAccount;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.Secrets;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.authentication.AuthenticateBrowser;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.SessionLifetimes;
import dev.storekey.domain.shared.Email;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import jakarta.annotation.security.PermitAll;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@WebPage
@Controller
record LoginController(
    AuthenticateBrowser browsers, LogoutFlow logoutFlow, LoginFlow loginFlow, Cookies cookies) {
  /**
   * Shows the login page, or redirects a browser that has a session cookie. If the cookie is
   * invalid, the browser comes back with {@code why}, and is shown the form. That avoids a loop
   * when the cookie is another application's, which we cannot clear.
   */
  @PermitAll
  @Get(uris = {"/", "/login"})
  HttpResponse<?> page(
      HttpRequest<?> request,
      @QueryValue @Nullable String next,
      @QueryValue("return_to") @Nullable String returnTo,
      @QueryValue @Nullable String account,
      @QueryValue(defaultValue = "") String email,
      @QueryValue @Nullable String why) {
    Destination to = loginFlow.destination(next, returnTo, account);
    SentCookies sent = SentCookies.of(request);
    boolean signedIn = why == null && to.app() == null && !sent.all(Cookies.SESSION).isEmpty();
    return Optional.of(sent)
        .filter(any -> next == null && returnTo == null)
        .flatMap(loginFlow::afterSignOut)
        .orElseGet(
            () ->
                signedIn
                    ? Html.goTo(to.next())
                    : loginFlow.page(to, email, ErrorPages.explain(why)));
  }

  @PermitAll
  @Post("/login")
  HttpResponse<?> withPassword(@Body Form form, @ClientDevice Device device) {
    Destination to = loginFlow.destination(form.optional("next"));
    return Problem.shownBy(
        () -> loginFlow.logIn(LoginFlow.proofIn(form), device, to),
        problem -> loginFlow.page(to, form.text("email"), problem));
  }

  @PermitAll
  @Post("/login/work")
  HttpResponse<?> withWorkEmail(@Body Form form) {
    Destination to = loginFlow.destination(form.optional("next"));
    return Problem.shownBy(
        () -> loginFlow.onward(new Email(form.text("email")), to),
        problem -> loginFlow.page(to, form.text("email"), problem));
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

  @LeavesAccount
  @Post("/logout")
  HttpResponse<?> logOut(
      HttpRequest<?> request, @Caller Actor actor, @QueryValue @Nullable String next) {
    return logoutFlow.signedOut(
        actor, SentCookies.of(request), Parse.orNull(next, Destination::page));
  }

  @PermitAll
  @Post("/logout/provider")
  HttpResponse<?> outOfProvider(HttpRequest<?> request, @Body Form form) {
    return logoutFlow.outOfProvider(
        SentCookies.of(request), loginFlow.destination(form.optional("next")));
  }
}
