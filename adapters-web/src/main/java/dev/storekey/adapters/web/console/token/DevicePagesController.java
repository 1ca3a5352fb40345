package dev.storekey.adapters.web.console.token;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.token.AnswerDeviceLogin;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.token.DeviceLogin;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import org.jspecify.annotations.Nullable;

/** The pages on which a user approves or denies a {@code storekey login}. */
@WebPage
@Controller("/device")
record DevicePagesController(AnswerDeviceLogin deviceLogins, GrantChoicesLoader choicesLoader) {
  @Get
  HttpResponse<?> page(
      @Caller SessionActor actor,
      @QueryValue(value = "user_code", defaultValue = "") String code,
      @ClientDevice Device device) {
    return code.isBlank()
        ? Html.of(new TokenViews.DeviceCodeEntry(new PageLayout(actor), "", null))
        : review(actor, code, device, null, null);
  }

  @Post
  HttpResponse<?> answer(@Caller SessionActor actor, @Body Form form, @ClientDevice Device device) {
    String code = form.text("user_code");
    boolean approved = form.text("do").equals("approve");
    return Problem.shownBy(
        () -> {
          if (approved) {
            form.requireRenderedFor(actor.tenant());
            deviceLogins.approve(actor, code, GrantForm.orderIn(form));
          } else {
            deviceLogins.deny(actor, code);
          }
          return Html.of(new TokenViews.DeviceAnswered(new PageLayout(actor), approved));
        },
        problem -> review(actor, code, device, GrantForm.typedIn(form), problem));
  }

  private MutableHttpResponse<?> review(
      SessionActor actor,
      String code,
      Device device,
      @Nullable GrantForm typed,
      @Nullable Problem problem) {
    return Problem.shownBy(
        () -> {
          AnswerDeviceLogin.Review review = deviceLogins.review(actor, code);
          DeviceLogin.Ask ask = review.login().ask();
          return Html.of(
              new TokenViews.DeviceReview(
                  choicesLoader.within(review, actor),
                  review,
                  device.address(),
                  requireNonNullElse(typed, GrantForm.of(ask.name(), ask.scopes(), ask.shops())),
                  problem));
        },
        noSuchCode ->
            Html.of(new TokenViews.DeviceCodeEntry(new PageLayout(actor), code, noSuchCode)));
  }
}
