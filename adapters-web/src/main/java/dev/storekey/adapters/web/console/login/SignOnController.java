package dev.storekey.adapters.web.console.login;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.browser.SentCookies;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.session.ConnectionSignOn;
import dev.storekey.application.session.IdentifyPerson;
import dev.storekey.application.session.SingleSignOn;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.QueryValue;
import jakarta.annotation.security.PermitAll;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@WebPage
@Controller("/auth")
record SignOnController(
    SingleSignOn signOn,
    ConnectionSignOn atAccounts,
    IdentifyPerson identify,
    LoginFlow loginFlow,
    Cookies cookies) {

  /**
   * The most sign-on state cookies to keep, by number and by size. Each attempt sets its own, and a
   * browser sends them all with each request, so those of abandoned attempts must be cleared.
   */
  private static final int MAX_ATTEMPTS = 8;

  private static final int MAX_ATTEMPT_BYTES = 6000;

  /** An account or an address that has no provider of its own leads to the main one. */
  @PermitAll
  @Get("/start")
  HttpResponse<?> depart(
      HttpRequest<?> request,
      @QueryValue @Nullable String provider,
      @QueryValue @Nullable String account,
      @QueryValue @Nullable String email,
      @QueryValue @Nullable String next,
      @QueryValue("return_to") @Nullable String returnTo) {
    Destination to = loginFlow.destination(next, returnTo, account);
    return Problem.shownBy(
        () ->
            leave(
                atAccounts
                    .depart(
                        Parse.orNull(account, AccountId::new),
                        Parse.orNull(email, Email::new),
                        to.next())
                    .orElseGet(() -> signOn.depart(provider, to.next())),
                SentCookies.of(request)),
        problem -> loginFlow.page(to, requireNonNullElse(email, ""), problem));
  }

  /**
   * The provider's callback. HEAD is not routed, so a link scanner's HEAD cannot use up the code.
   */
  @PermitAll
  @Get(
      uris = {"/callback", "/callback/{key}"},
      headRoute = false)
  HttpResponse<?> arrive(
      HttpRequest<?> request,
      @PathVariable @Nullable String key,
      @QueryValue(defaultValue = "") String state,
      @QueryValue @Nullable String iss,
      @QueryValue @Nullable String code,
      @QueryValue @Nullable String error,
      @QueryValue("error_description") @Nullable String description,
      @ClientDevice Device device) {
    String cookie = Cookies.ATTEMPT + state;
    Secret envelope =
        SentCookies.of(request).all(cookie).stream()
            .filter(sent -> returnTo(state, sent).isPresent())
            .findFirst()
            .orElse(null);
    Destination to = loginFlow.destination(returnTo(state, envelope).orElse(null));
    ConnectionSignOn.Answer answer =
        new ConnectionSignOn.Answer(
            request.getPath(),
            iss,
            Parse.orNull(code, Secret::new),
            SignOnErrors.of(error, description));
    return Problem.shownBy(
        () ->
            loginFlow
                .logIn(
                    key == null && signOn.returnTo(state, envelope).isPresent()
                        ? identify.by(
                            signOn.complete(state, envelope, answer.code(), answer.error()))
                        : atAccounts.complete(state, envelope, answer),
                    device,
                    to)
                .cookie(cookies.cleared(cookie)),
        problem -> loginFlow.page(to, "", SignOnErrors.logged(problem)));
  }

  private Optional<String> returnTo(String state, @Nullable Secret envelope) {
    return signOn.returnTo(state, envelope).or(() -> atAccounts.returnTo(state, envelope));
  }

  private MutableHttpResponse<?> leave(SingleSignOn.Departure departure, SentCookies sent) {
    MutableHttpResponse<?> reply = HttpResponse.seeOther(departure.provider());
    int count = 1;
    int bytes = departure.envelope().reveal().length();
    for (Map.Entry<String, String> earlier : sent.pairs()) {
      if (earlier.getKey().matches(Cookies.ATTEMPT + "\\p{XDigit}+")) {
        count++;
        bytes += earlier.getValue().length();
        if (count > MAX_ATTEMPTS || bytes > MAX_ATTEMPT_BYTES) {
          reply.cookie(cookies.cleared(earlier.getKey()));
        }
      }
    }
    return reply.cookie(
        cookies.of(
            Cookies.ATTEMPT + departure.state(),
            departure.envelope(),
            SingleSignOn.ATTEMPT_LIFETIME));
  }
}
