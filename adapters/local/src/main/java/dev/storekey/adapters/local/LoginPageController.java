package dev.storekey.adapters.local;

import dev.storekey.domain.shared.Secret;
import io.micronaut.context.annotation.Requires;
import io.micronaut.core.annotation.Introspected;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import jakarta.annotation.security.PermitAll;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The local provider's authorisation endpoint. Its one client is the console. */
@Controller(LocalProvider.PATH + "/authorize")
@Requires(beans = LocalCodes.class)
@Produces(MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class LoginPageController {
  private final LocalCodes codes;
  private final LocalSignUp signUps;

  /** The request of RFC 6749, section 4.1.1, with PKCE and a nonce. */
  @Introspected
  record Authorization(
      @QueryValue String state,
      @QueryValue String nonce,
      @QueryValue("code_challenge") String challenge,
      @QueryValue("code_challenge_method") String challengeMethod,
      @QueryValue("response_type") String responseType,
      @QueryValue("client_id") String clientId,
      @QueryValue("redirect_uri") String redirectUri,
      @QueryValue String scope,
      @QueryValue("identity_provider") @Nullable String provider) {}

  LoginPageController(LocalCodes codes, LocalSignUp signUps) {
    this.signUps = signUps;
    this.codes = codes;
  }

  @PermitAll
  @Get
  HttpResponse<String> page(@RequestBean Authorization request) {
    return LoginPage.of(codes.await(request.state(), request.nonce(), request.challenge()), "");
  }

  @PermitAll
  @Post(consumes = MediaType.APPLICATION_FORM_URLENCODED)
  HttpResponse<String> signIn(@Body Map<String, Object> form) {
    String request = String.valueOf(form.get("request"));
    String email = String.valueOf(form.get("email"));
    Secret password = new Secret(String.valueOf(form.get("password")));
    Optional<String> refusal =
        "sign-up".equals(form.get("do"))
            ? signUps.attempt(email, password, new Secret(String.valueOf(form.get("code"))))
            : Optional.empty();
    return (refusal.isPresent() ? Optional.<URI>empty() : codes.approve(request, email, password))
        .<HttpResponse<String>>map(HttpResponse::seeOther)
        .orElseGet(
            () -> LoginPage.of(request, refusal.orElse("The email or the password is wrong.")));
  }
}
