package dev.storekey.adapters.web.console;

import dev.storekey.adapters.web.http.Form;
import dev.storekey.adapters.web.http.From;
import dev.storekey.adapters.web.http.Problem;
import dev.storekey.adapters.web.http.WebPage;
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

/** People sign up on the provider's pages. Once a cap is reached, they get a pass here first. */
@WebPage
@Controller("/signup")
final class SignUpController {
  private final ScreenSignUp screen;
  private final SignUpPasses passes;
  private final LoginOptions options;

  SignUpController(ScreenSignUp screen, SignUpPasses passes, LoginOptions options) {
    this.screen = screen;
    this.passes = passes;
    this.options = options;
  }

  @PermitAll
  @Get
  HttpResponse<?> page(@QueryValue @Nullable String next) {
    return screen.isFull()
        ? Html.of(new TeamViews.SignUp(Links.returnTo(next), "", null))
        : HttpResponse.seeOther(URI.create(options.signOnLink(null, Links.returnTo(next))));
  }

  /** The provider is reached from a page, since our policy lets no form lead off-site. */
  @PermitAll
  @Post
  HttpResponse<?> askForPass(@Body Form form, @From Device device) {
    String next = Links.returnTo(form.optional("next"));
    return Problem.shownBy(
        () -> {
          Email email = new Email(form.text("email"));
          Links.inviteIn(next)
              .ifPresentOrElse(
                  invite -> passes.giveForInvite(email, invite, device),
                  () -> passes.giveForCode(email, new Secret(form.text("code").strip()), device));
          return Html.of(new TeamViews.SignUpPass(options, next, email));
        },
        problem -> Html.of(new TeamViews.SignUp(next, form.text("email"), problem)));
  }
}
