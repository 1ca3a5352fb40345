package dev.storekey.adapters.web.session;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.browser.SentCookies;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.IgnoresInput;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.session.SpaSession;
import dev.storekey.application.session.SpendRefreshCookie;
import dev.storekey.application.session.StartSpaSession;
import dev.storekey.application.session.SwitchSpaSession;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import jakarta.annotation.security.PermitAll;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Sessions for single-page apps. The refresh token travels only in a cookie, never in a body. */
@Controller(Cookies.REFRESH_PATH)
@ExecuteOn(TaskExecutors.BLOCKING)
record SpaController(
    StartSpaSession start,
    SpendRefreshCookie spend,
    SwitchSpaSession switching,
    SpaLogout logout,
    Cookies cookies) {
  @SnakeCase
  record SpaReply(String token, Instant expiresAt, User user) {
    @Override
    public String toString() {
      return "SpaReply[redacted]";
    }
  }

  @SnakeCase
  record User(
      String id, @Nullable String email, String role, String accountId, String systemAccountId) {}

  @PermitAll
  @Post("/login")
  HttpResponse<SpaReply> logIn(
      HttpRequest<?> request, @Body SpaLogin login, @ClientDevice Device device) {
    return reply(
        start.start(
            login.proof(),
            Parse.orNull(login.accountId(), AccountId::new),
            SentCookies.of(request).joined(Cookies.WORKSPACE),
            device));
  }

  @PermitAll
  @Post(value = "/refresh", consumes = MediaType.ALL)
  HttpResponse<SpaReply> refresh(HttpRequest<?> request, @ClientDevice Device device) {
    return reply(
        SentCookies.of(request)
            .firstAccepted(Cookies.REFRESH, cookie -> spend.refresh(cookie, device)));
  }

  @PermitAll
  @Post("/switch")
  HttpResponse<SpaReply> switchTo(
      HttpRequest<?> request,
      @Body SessionLoginController.SwitchRequest to,
      @ClientDevice Device device) {
    return reply(
        SentCookies.of(request)
            .firstAccepted(
                Cookies.REFRESH,
                cookie -> switching.to(cookie, new AccountId(to.accountId()), device)));
  }

  @PermitAll
  @IgnoresInput
  @Post(value = "/logout", consumes = MediaType.ALL, produces = MediaType.ALL)
  HttpResponse<?> logOut(HttpRequest<?> request, @Body @Nullable String body) {
    return logout.reply(request, requireNonNullElse(body, ""));
  }

  private HttpResponse<SpaReply> reply(SpaSession session) {
    SessionClaims claims = session.issued().claims();
    User user =
        new User(
            claims.user().value(),
            Parse.orNull(claims.email(), Email::value),
            session.role().name(),
            claims.grant().account().value(),
            claims.systemAccountId().value());
    return HttpResponse.ok(
            new SpaReply(session.issued().jwt().reveal(), claims.validity().expiresAt(), user))
        .cookie(cookies.of(session));
  }
}
