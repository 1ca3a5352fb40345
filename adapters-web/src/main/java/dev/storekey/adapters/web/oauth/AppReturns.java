package dev.storekey.adapters.web.oauth;

import static java.util.Objects.requireNonNull;

import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationErrorResponse;
import com.nimbusds.oauth2.sdk.AuthorizationSuccessResponse;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.ResponseMode;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.http.problem.OAuthError;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.app.AppAnswer;
import dev.storekey.application.app.AskForConsent;
import dev.storekey.application.authentication.AppSettings;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.net.URI;

/** Sends a browser back to an app. Every answer names its issuer (RFC 9207). */
@Singleton
record AppReturns(AppSettings settings) {
  MutableHttpResponse<?> redirect(AppAnswer answer) {
    return HttpResponse.seeOther(addressOf(answer));
  }

  MutableHttpResponse<?> reply(AskForConsent.Faulty faulty) {
    AppAnswer answer = faulty.answer();
    Problem problem = Problem.of(requireNonNull(answer.refusal()));
    return faulty.goesUnasked()
        ? redirect(answer)
        : Html.of(
                new OAuthViews.FaultyRequest(
                    problem, answer.to().host(), addressOf(answer).toString()))
            .status(problem.status());
  }

  private URI addressOf(AppAnswer answer) {
    State state = State.parse(answer.state());
    Issuer issuer = new Issuer(settings.issuer());
    Refusal refusal = answer.refusal();
    if (refusal == null) {
      return new AuthorizationSuccessResponse(
              answer.to().value(),
              new AuthorizationCode(requireNonNull(answer.code()).reveal()),
              null,
              state,
              issuer,
              ResponseMode.QUERY)
          .toURI();
    }
    OAuthError error = OAuthError.of(refusal.reason(), refusal.detail());
    return new AuthorizationErrorResponse(
            answer.to().value(),
            new ErrorObject(error.error(), error.errorDescription()),
            state,
            issuer,
            ResponseMode.QUERY)
        .toURI();
  }
}
