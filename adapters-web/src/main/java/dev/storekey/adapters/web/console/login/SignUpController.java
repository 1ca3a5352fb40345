package dev.storekey.adapters.web.console.login;

import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.signup.ScreenSignUp;
import dev.storekey.application.signup.SignUpPasses;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import jakarta.annotation.security.PermitAll;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * Sends new users to the identity provider's sign-up page. Once a sign-up cap is reached, they must
 * first present an invite or an invite code here.
 */
@WebPage
@Controller("/signup")
record SignUpController(
    ScreenSignUp screen, SignUpPasses passes, LoginOptions options, LoginFlow loginFlow) {
  @PermitAll
  @Get
  HttpResponse<?> page(@QueryValue @Nullable String next) {
    return screen.isFull()
        ? Html.of(new LoginViews.SignUp(loginFlow.destination(next).next(), "", null))
        : HttpResponse.seeOther(
            URI.create(options.signOnLink(null, loginFlow.destination(next).next())));
  }

  /**
   * Lets an email address sign up despite the cap. The reply is a page that links to the provider,
   * not a redirect, since our Content-Security-Policy stops a form from leading to another site.
   */
  @PermitAll
  @Post
  HttpResponse<?> askForPass(@Body Form form, @ClientDevice Device device) {
    String next = loginFlow.destination(form.optional("next")).next();
    return Problem.shownBy(
        () -> {
          Email email = new Email(form.text("email"));
          Links.inviteIn(next)
              .ifPresentOrElse(
                  invite -> passes.giveForInvite(email, invite, device),
                  () -> passes.giveForCode(email, new Secret(form.text("code").strip()), device));
          return Html.of(new LoginViews.SignUpPass(options, next, email));
        },
        problem -> Html.of(new LoginViews.SignUp(next, form.text("email"), problem)));
  }
}
