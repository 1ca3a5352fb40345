package dev.storekey.adapters.web.oauth;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.IgnoresInput;
import dev.storekey.adapters.web.http.input.Secrets;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.app.ExchangeAppCode;
import dev.storekey.application.app.IssuedAppTokens;
import dev.storekey.application.app.RefreshAppGrant;
import dev.storekey.application.token.ExchangeJobToken;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.token.RunDeviceLogin;
import dev.storekey.application.token.SurrenderCredential;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.DeviceCode;
import dev.storekey.domain.token.DeviceLogin;
import dev.storekey.domain.token.TokenId;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import jakarta.annotation.security.PermitAll;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/oauth")
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
@ExecuteOn(TaskExecutors.BLOCKING)
record GrantsController(
    RunDeviceLogin devices,
    ExchangeJobToken jobs,
    ExchangeAppCode codes,
    RefreshAppGrant refreshes,
    SurrenderCredential surrender,
    PublicUrl publicUrl) {
  @SnakeCase
  record Authorization(
      String deviceCode,
      String userCode,
      String verificationUri,
      String verificationUriComplete,
      long expiresIn,
      long interval) {
    @Override
    public String toString() {
      return "Authorization[redacted]";
    }
  }

  @SnakeCase
  record Granted(
      String accessToken,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String refreshToken,
      String issuedTokenType,
      String tokenType,
      long expiresIn,
      String scope,
      String tokenId,
      String accountId,
      List<String> shops) {

    static Granted of(IssuedToken issued) {
      CliToken token = issued.token();
      return of(token.id(), token.grant(), issued.text(), token.lifetime(), null);
    }

    static Granted of(IssuedAppTokens issued) {
      return of(
          issued.id(),
          issued.allows(),
          issued.access(),
          issued.accessLifetime(),
          issued.refresh().reveal());
    }

    private static Granted of(
        TokenId id, Grant grant, Secret access, Duration lifetime, @Nullable String refresh) {
      return new Granted(
          access.reveal(),
          refresh,
          OAuthForm.ACCESS_TOKEN,
          "Bearer",
          lifetime.toSeconds(),
          String.join(" ", Scope.namesOf(grant.scopes())),
          id.value(),
          grant.account().value(),
          grant.shops().names());
    }

    @Override
    public String toString() {
      return "Granted[" + tokenId + "]";
    }
  }

  /** Starts the device flow (RFC 8628). */
  @PermitAll
  @Post("/device_authorization")
  Authorization authorize(HttpRequest<?> request, @Body Form form, @ClientDevice Device device) {
    DeviceCode code = devices.begin(new OAuthForm(form, request).deviceOrder(), device);
    String typed = code.userCode().text();
    String page = publicUrl.origin() + "/device";
    return new Authorization(
        code.whole().reveal(),
        typed,
        page,
        page + "?user_code=" + typed,
        DeviceLogin.LIFETIME.toSeconds(),
        DeviceLogin.Pace.FIRST.interval().toSeconds());
  }

  /** Gives a CLI token for a device code or a CI job's token (RFC 8693), and an app its tokens. */
  @PermitAll
  @Post("/token")
  Granted token(HttpRequest<?> request, @Body Form body, @ClientDevice Device device) {
    OAuthForm form = new OAuthForm(body, request);
    AppForm app = new AppForm(body);
    return switch (form.grantType()) {
      case DEVICE_CODE ->
          Granted.of(devices.poll(form.deviceCode(), /* firstTry= */ form.basicClient() != null));
      case TOKEN_EXCHANGE -> Granted.of(jobs.exchange(form.exchangeOrder()));
      case AUTHORIZATION_CODE ->
          Granted.of(codes.exchange(app.proof(request.getHeaders(), device), app.codeOrder()));
      case REFRESH_TOKEN ->
          Granted.of(
              refreshes.refresh(app.proof(request.getHeaders(), device), app.refreshOrder()));
    };
  }

  /** Revokes the token or session that is sent (RFC 7009). No other authentication is needed. */
  @PermitAll
  @IgnoresInput
  @Post("/revoke")
  HttpResponse<?> revoke(@Body Form form) {
    Secrets.withinLimit(form.required("token")).ifPresent(surrender::surrender);
    return HttpResponse.ok();
  }
}
