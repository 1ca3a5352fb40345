package dev.storekey.adapters.web.oauth;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.http.gate.Credentials;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.Secrets;
import dev.storekey.application.app.AskForConsent;
import dev.storekey.application.app.AuthenticateApp;
import dev.storekey.application.app.ExchangeAppCode;
import dev.storekey.application.app.RefreshAppGrant;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpHeaders;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a request by an app. One that is empty counts as left out (RFC 6749, section
 * 3.1).
 */
record AppForm(Form form) {
  private static final String JWT_BEARER = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";

  AskForConsent.Order consentOrder() {
    return new AskForConsent.Order(
        required("client_id"),
        optional("redirect_uri"),
        optional("state"),
        () ->
            new AskForConsent.Details(
                required("response_type"),
                optional("code_challenge"),
                optional("code_challenge_method"),
                scopes(),
                all("resource")));
  }

  ExchangeAppCode.Order codeOrder() {
    return new ExchangeAppCode.Order(
        new Secret(required("code")),
        new Secret(required("code_verifier")),
        optional("redirect_uri"),
        all("resource"));
  }

  RefreshAppGrant.Order refreshOrder() {
    return new RefreshAppGrant.Order(
        new Secret(required("refresh_token")), scopes(), all("resource"));
  }

  AuthenticateApp.Proof proof(HttpHeaders headers, Device from) {
    String assertion = optional("client_assertion");
    if (assertion != null && !JWT_BEARER.equals(optional("client_assertion_type"))) {
      throw Refusal.invalid("client_assertion_type", "must be " + JWT_BEARER);
    }
    return new AuthenticateApp.Proof(
        Optional.ofNullable(optional("client_id"))
            .or(() -> Credentials.basicClient(headers))
            .orElse(null),
        Credentials.appSecrets(headers, all("client_secret")),
        Parse.orNull(assertion, Secrets::tidied),
        from);
  }

  /** Every grant has a refresh token, so asking for {@code offline_access} means nothing. */
  private List<String> scopes() {
    return Stream.of(requireNonNullElse(optional("scope"), "").split(" ", -1))
        .filter(name -> !name.isEmpty() && !name.equals("offline_access"))
        .toList();
  }

  private String required(String name) {
    return Optional.ofNullable(optional(name))
        .orElseThrow(() -> Refusal.invalid(name, "is required"));
  }

  private @Nullable String optional(String name) {
    if (all(name).size() > 1) {
      throw Refusal.invalid(name, "may be given only once");
    }
    return all(name).stream().findFirst().orElse(null);
  }

  private List<String> all(String name) {
    return form.all(name).stream().filter(value -> !value.isEmpty()).toList();
  }
}
