package dev.storekey.adapters.web.oauth;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PickedShops;
import dev.storekey.adapters.web.console.token.GrantChoicesLoader;
import dev.storekey.adapters.web.console.token.GrantForm;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.app.AnswerApp;
import dev.storekey.application.app.AskForConsent;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.session.Device;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import jakarta.annotation.security.PermitAll;
import org.jspecify.annotations.Nullable;

/** The authorisation endpoint, and the page on which a person answers an app. */
@WebPage
@Controller
record ConsentController(
    AskForConsent ask, AnswerApp answers, GrantChoicesLoader choicesLoader, AppReturns returns) {
  static final String PATH = "/oauth/consent";

  /** The request is kept under a short id, which fits through every way of signing in. */
  @PermitAll
  @Get("/oauth/authorize")
  HttpResponse<?> authorize(HttpRequest<?> request, @ClientDevice Device device) {
    AskForConsent.Outcome outcome =
        ask.ask(
            new AppForm(new Form(requireNonNullElse(request.getUri().getRawQuery(), "")))
                .consentOrder(),
            device);
    return outcome instanceof AskForConsent.Waiting waiting
        ? Html.goTo(PATH, "request", waiting.id())
        : returns.reply((AskForConsent.Faulty) outcome);
  }

  @Get(PATH)
  HttpResponse<?> page(
      @Caller SessionActor actor, @QueryValue(value = "request", defaultValue = "") String id) {
    return page(actor, id, null, null);
  }

  @Post(PATH)
  HttpResponse<?> answer(@Caller SessionActor actor, @Body Form form) {
    String id = form.text("request");
    if (!form.text("decision").equals("approve")) {
      return returns.redirect(answers.deny(actor, id));
    }
    return Problem.shownBy(
        () -> {
          form.requireRenderedFor(actor.tenant());
          return returns.redirect(
              answers.approve(actor, id, form.ticked("scopes"), PickedShops.tickedIn(form)));
        },
        problem ->
            page(actor, id, problem.isAboutInput() ? GrantForm.typedIn(form) : null, problem));
  }

  private MutableHttpResponse<?> page(
      SessionActor actor, String id, @Nullable GrantForm typed, @Nullable Problem problem) {
    AnswerApp.Review review = answers.review(actor, id);
    return Html.leadingAway(
        new OAuthViews.Consent(
            choicesLoader.among(review.offered(), actor),
            review,
            requireNonNullElse(typed, GrantForm.ofApp(review.offered())),
            problem));
  }
}
