package dev.storekey.adapters.local;

import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Secret;
import io.micronaut.context.annotation.Requires;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Map;

/** The local provider's own OpenID Connect endpoints. They exist only while it runs. */
@Controller(LocalProvider.PATH)
@Requires(beans = LocalProvider.class)
@ExecuteOn(TaskExecutors.BLOCKING)
final class LocalProviderController {
  private final LocalProvider provider;
  private final LocalSignUp signUps;

  LocalProviderController(LocalProvider provider, LocalSignUp signUps) {
    this.provider = provider;
    this.signUps = signUps;
  }

  @PermitAll
  @Get("/.well-known/openid-configuration")
  Map<String, Object> discovery() {
    return Map.of(
        "issuer", provider.issuer(),
        "jwks_uri", provider.issuer() + "/.well-known/jwks.json",
        "token_endpoint", provider.issuer() + "/token",
        "grant_types_supported", List.of("password"),
        "subject_types_supported", List.of("public"),
        "token_endpoint_auth_methods_supported", List.of("none"),
        "id_token_signing_alg_values_supported", List.of("ES256"));
  }

  @PermitAll
  @Get("/.well-known/jwks.json")
  String jwks() {
    return provider.jwks();
  }

  /** RFC 6749, section 4.3. */
  @PermitAll
  @Post(
      value = "/token",
      consumes = {MediaType.APPLICATION_FORM_URLENCODED, MediaType.APPLICATION_JSON})
  HttpResponse<Map<String, Object>> token(@Body Map<String, Object> form) {
    if (!"password".equals(form.get("grant_type"))) {
      return error("unsupported_grant_type", "Send grant_type=password, username and password.");
    }
    if (!(form.get("username") instanceof String username
        && form.get("password") instanceof String password)) {
      return error("invalid_request", "Send one username and one password.");
    }
    return provider
        .grant(username, new Secret(password))
        .<HttpResponse<Map<String, Object>>>map(HttpResponse::ok)
        .orElseGet(() -> error("invalid_grant", "The email or the password is wrong."));
  }

  /**
   * Signs somebody up, as the page does. It is for other programs' tests, which need people of
   * their own.
   */
  @PermitAll
  @Post("/users")
  HttpResponse<Map<String, Object>> signUp(@Body Map<String, Object> user) {
    if (!(user.get("email") instanceof String email
        && user.get("password") instanceof String password)) {
      return error("invalid_request", "Send an email and a password.");
    }
    return signUps
        .attempt(email, new Secret(password), new Secret(""))
        .map(refusal -> error("invalid_request", refusal))
        .orElseGet(
            () ->
                HttpResponse.created(Map.of("sub", LocalProvider.idOf(new Email(email)).value())));
  }

  private static HttpResponse<Map<String, Object>> error(String code, String description) {
    return HttpResponse.badRequest(Map.of("error", code, "error_description", description));
  }
}
