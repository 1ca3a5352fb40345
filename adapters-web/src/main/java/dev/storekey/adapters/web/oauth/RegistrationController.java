package dev.storekey.adapters.web.oauth;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.IgnoresInput;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.app.RegisterApp;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.policy.RedirectUri;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/oauth/register")
@ExecuteOn(TaskExecutors.BLOCKING)
record RegistrationController(RegisterApp apps) {
  /** RFC 7591, section 3.2.1. A secret never expires. */
  @SnakeCase
  record Registration(
      String clientId,
      long clientIdIssuedAt,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String clientSecret,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long clientSecretExpiresAt,
      String clientName,
      List<String> redirectUris,
      String tokenEndpointAuthMethod,
      List<String> grantTypes,
      List<String> responseTypes) {
    @Override
    public String toString() {
      return "Registration[" + clientId + "]";
    }
  }

  /** The body is read as text, since clients send many fields that Storekey has no use for. */
  @PermitAll
  @IgnoresInput
  @Post(consumes = MediaType.ALL)
  @Status(HttpStatus.CREATED)
  Registration register(@Body @Nullable String body, @ClientDevice Device device) {
    RegisterApp.Registered made = apps.register(requireNonNullElse(body, ""), device);
    App app = made.app();
    return new Registration(
        app.id().value(),
        made.at().getEpochSecond(),
        Parse.orNull(made.secret(), Secret::reveal),
        made.secret() == null ? null : 0L,
        app.name(),
        app.redirects().stream().map(RedirectUri::text).toList(),
        made.method(),
        List.of(GrantType.AUTHORIZATION_CODE.code, GrantType.REFRESH_TOKEN.code),
        List.of("code"));
  }
}
