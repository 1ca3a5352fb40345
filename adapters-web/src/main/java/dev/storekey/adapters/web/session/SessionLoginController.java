package dev.storekey.adapters.web.session;

import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.browser.SentCookies;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.gate.LeavesAccount;
import dev.storekey.adapters.web.http.gate.ReturnsJwt;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.MayBeNull;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.Secrets;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.IssuedSession;
import dev.storekey.application.session.ListSessionShops;
import dev.storekey.application.session.RenewSession;
import dev.storekey.application.session.StartSession;
import dev.storekey.application.session.SwitchAccount;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import jakarta.annotation.security.PermitAll;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/storefront/auth/session")
@ExecuteOn(TaskExecutors.BLOCKING)
record SessionLoginController(
    StartSession start,
    RenewSession renew,
    SwitchAccount switchAccount,
    EndSession end,
    ListSessionShops shops) {
  @SnakeCase
  record LoginRequest(
      @Nullable Secret cognitoToken,
      @MayBeNull @Nullable String accountId,
      @MayBeNull @Nullable Secret idToken)
      implements JsonBody {}

  @SnakeCase
  record SwitchRequest(String accountId) implements JsonBody {}

  /** Exchanges an identity provider's token for a session. */
  @PermitAll
  @ReturnsJwt
  @Post
  SessionReply logIn(
      HttpRequest<?> request, @Body LoginRequest login, @ClientDevice Device device) {
    return reply(
        start.start(
            Secrets.proof(login.cognitoToken(), login.idToken()),
            Parse.orNull(login.accountId(), AccountId::new),
            SentCookies.of(request).joined(Cookies.WORKSPACE),
            device));
  }

  /** Renews a session that is still valid, up to its maximum age. */
  @ReturnsJwt
  @Post(value = "/refresh", consumes = MediaType.ALL)
  SessionReply refresh(@Caller SessionActor actor, @ClientDevice Device device) {
    return reply(renew.renew(actor, device));
  }

  /** Starts a session in another of the caller's accounts. */
  @ReturnsJwt
  @Post("/switch")
  SessionReply switchTo(
      @Caller SessionActor actor, @Body SwitchRequest request, @ClientDevice Device device) {
    return reply(switchAccount.to(actor, new AccountId(request.accountId()), device));
  }

  /** Logs out: ends the caller's session. */
  @LeavesAccount
  @Delete(consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void logOut(@Caller SessionActor actor) {
    end.current(actor);
  }

  private SessionReply reply(IssuedSession session) {
    return SessionReply.of(session, shops.of(session));
  }
}
