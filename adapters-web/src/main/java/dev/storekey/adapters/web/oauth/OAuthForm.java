package dev.storekey.adapters.web.oauth;

import dev.storekey.adapters.web.http.gate.Credentials;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.Secrets;
import dev.storekey.application.token.ExchangeJobToken;
import dev.storekey.application.token.RunDeviceLogin;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a request by the command line or a CI job.
 *
 * @param basicClient the client's id, if it was sent in a Basic header
 */
record OAuthForm(Form form, @Nullable String basicClient) {
  static final String ACCESS_TOKEN = "urn:ietf:params:oauth:token-type:access_token";

  private static final List<String> JOB_TOKEN_TYPES =
      List.of("urn:ietf:params:oauth:token-type:jwt", "urn:ietf:params:oauth:token-type:id_token");

  OAuthForm(Form form, HttpRequest<?> request) {
    this(form, Credentials.basicUser(request.getHeaders()).orElse(null));
  }

  RunDeviceLogin.Order deviceOrder() {
    requireClient();
    form.refuseUnknown(
        List.of("client_id", "scope", "shop", "name", "account_id"), NarrowingNames::include);
    return new RunDeviceLogin.Order(
        form.single("name").orElse(null),
        scopes(),
        shops(),
        form.single("account_id").map(AccountId::new).orElse(null));
  }

  GrantType grantType() {
    return GrantType.parse(form.required("grant_type"));
  }

  Secret deviceCode() {
    requireClient();
    return new Secret(form.required("device_code"));
  }

  ExchangeJobToken.Order exchangeOrder() {
    if (form.optional("client_id") != null) {
      requireClient();
    }
    form.refuseUnknown(
        List.of(
            "grant_type",
            "client_id",
            "subject_token",
            "subject_token_type",
            "requested_token_type",
            "audience",
            "scope",
            "shop"),
        NarrowingNames::include);
    if (!JOB_TOKEN_TYPES.contains(form.required("subject_token_type"))) {
      throw Refusal.invalid(
          "subject_token_type", "must be " + String.join(" or ", JOB_TOKEN_TYPES));
    }
    if (!form.single("requested_token_type").orElse(ACCESS_TOKEN).equals(ACCESS_TOKEN)) {
      throw Refusal.invalid("requested_token_type", "must be " + ACCESS_TOKEN);
    }
    return new ExchangeJobToken.Order(
        Secrets.storable("subject_token", new Secret(form.required("subject_token"))),
        Parse.as("audience", form.required("audience"), AccountId::new),
        scopes(),
        shops());
  }

  private void requireClient() {
    String client =
        basicClient != null && form.optional("client_id") == null
            ? basicClient
            : form.required("client_id");
    if (!client.equals(ClientId.COMMAND_LINE)) {
      throw Reason.INVALID_CLIENT.because("client_id must be " + ClientId.COMMAND_LINE + ".");
    }
  }

  private @Nullable List<String> scopes() {
    return form.single("scope").map(OAuthForm::words).orElse(null);
  }

  private @Nullable ShopSet shops() {
    return form.all("shop").isEmpty()
        ? null
        : ShopSet.parse(form.all("shop").stream().flatMap(given -> words(given).stream()).toList());
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split(" +", -1));
  }
}
