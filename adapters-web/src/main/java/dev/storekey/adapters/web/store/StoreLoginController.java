package dev.storekey.adapters.web.store;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.MayBeNull;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.session.IssuedSession;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.StartStoreSession;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import jakarta.annotation.security.PermitAll;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/store/auth/login")
@ExecuteOn(TaskExecutors.BLOCKING)
record StoreLoginController(StartStoreSession start, Cookies cookies) {
  @SnakeCase
  record LoginRequest(
      String username,
      @MayBeNull @Nullable Secret password,
      @MayBeNull @Nullable String storeCode,
      @Nullable Secret state,
      @Nullable Secret answer)
      implements JsonBody {}

  @SnakeCase
  record LoginReply(
      String accessToken, String tokenType, long expiresIn, Profile.User user, Profile.Shop store) {
    @Override
    public String toString() {
      return "LoginReply[redacted]";
    }
  }

  @PermitAll
  @Post
  HttpResponse<LoginReply> logIn(@Body LoginRequest login, @ClientDevice Device device) {
    Proof proof = Proof.ofLogin(login.username(), login.password(), login.state(), login.answer());
    IssuedSession session =
        start.start(
            proof,
            Parse.orNull(login.storeCode(), code -> ShopDomain.in("store_code", code)),
            device);
    SessionClaims claims = session.claims();
    Profile profile = Profile.of(claims.user(), claims.email(), requireNonNull(claims.store()));
    Duration lifetime = claims.validity().lifetime();
    return HttpResponse.ok(
            new LoginReply(
                session.jwt().reveal(),
                "bearer",
                lifetime.toSeconds(),
                profile.user(),
                profile.store()))
        .cookie(cookies.of(Cookies.STORE, session));
  }
}
