package dev.storekey.adapters.web.console;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.http.Caller;
import dev.storekey.adapters.web.http.Form;
import dev.storekey.adapters.web.http.From;
import dev.storekey.adapters.web.http.Problem;
import dev.storekey.adapters.web.http.WebPage;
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

/** Where a person answers {@code storekey login}. */
@WebPage
@Controller("/device")
final class DevicePagesController {
  private final AnswerDeviceLogin logins;
  private final Offers offers;

  DevicePagesController(AnswerDeviceLogin logins, Offers offers) {
    this.logins = logins;
    this.offers = offers;
  }

  @Get
  HttpResponse<?> page(
      @Caller SessionActor actor,
      @QueryValue(value = "user_code", defaultValue = "") String code,
      @From Device device) {
    return code.isBlank()
        ? Html.of(new TokenViews.DeviceCodeEntry(new Frame(actor), "", null))
        : review(actor, code, device, null, null);
  }

  @Post
  HttpResponse<?> answer(@Caller SessionActor actor, @Body Form form, @From Device device) {
    String code = form.text("user_code");
    boolean approved = form.text("do").equals("approve");
    return Problem.shownBy(
        () -> {
          if (approved) {
            form.requireDrawnFor(actor.tenant());
            logins.approve(actor, code, Draft.orderIn(form));
          } else {
            logins.deny(actor, code);
          }
          return Html.of(new TokenViews.DeviceAnswered(new Frame(actor), approved));
        },
        problem -> review(actor, code, device, Draft.typedIn(form), problem));
  }

  private MutableHttpResponse<?> review(
      SessionActor actor,
      String code,
      Device device,
      @Nullable Draft typed,
      @Nullable Problem problem) {
    return Problem.shownBy(
        () -> {
          AnswerDeviceLogin.Review review = logins.review(actor, code);
          DeviceLogin.Ask ask = review.login().ask();
          return Html.of(
              new TokenViews.DeviceReview(
                  offers.within(review, actor),
                  review,
                  device.address(),
                  requireNonNullElse(typed, Draft.of(ask.name(), ask.scopes(), ask.shops())),
                  problem));
        },
        noSuchCode -> Html.of(new TokenViews.DeviceCodeEntry(new Frame(actor), code, noSuchCode)));
  }
}
