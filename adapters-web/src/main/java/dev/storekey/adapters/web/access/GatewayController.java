package dev.storekey.adapters.web.access;

import dev.storekey.adapters.web.http.gate.CheckExecutor;
import dev.storekey.adapters.web.http.gate.ForwardAuth;
import dev.storekey.adapters.web.http.input.IgnoresInput;
import dev.storekey.domain.access.Actor;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.annotation.ExecuteOn;
import jakarta.annotation.security.PermitAll;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

@Controller(ForwardAuth.PATH)
@ExecuteOn(CheckExecutor.NAME)
final class GatewayController {
  private final ForwardAuth forwardAuth;

  GatewayController(ForwardAuth forwardAuth) {
    this.forwardAuth = forwardAuth;
  }

  /**
   * Tells a reverse proxy whether the policy allows a request. A successful reply has no body, so
   * that nginx can reuse the connection.
   */
  @PermitAll
  @IgnoresInput
  @Get
  CompletableFuture<HttpResponse<?>> decide(HttpRequest<?> request) {
    return forwardAuth.admit(request).thenApply(GatewayController::allowing);
  }

  private static HttpResponse<?> allowing(Optional<Actor> caller) {
    return caller
        .map(actor -> IdentityHeaders.add(HttpResponse.ok(), ActorContext.of(actor)))
        .orElseGet(() -> IdentityHeaders.addBlank(HttpResponse.ok()));
  }
}
