package dev.storekey.adapters.web.access;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.gate.CheckExecutor;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.application.authentication.CheckAccess;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.shared.ShopDomain;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1")
@ExecuteOn(CheckExecutor.NAME)
final class CheckController {
  private final CheckAccess checkAccess;

  CheckController(CheckAccess checkAccess) {
    this.checkAccess = checkAccess;
  }

  /**
   * Checks that a credential holds the given scopes and covers the given shop. The caller's
   * identity is returned in the body, and also as {@code X-Storekey-*} headers.
   */
  @Get("/check")
  HttpResponse<ActorContext> check(
      @Caller Actor actor,
      @QueryValue @Nullable List<String> scope,
      @QueryValue("any_scope") @Nullable List<String> anyScope,
      @QueryValue @Nullable String shop) {
    Permit permit =
        checkAccess.check(
            actor,
            requireNonNullElse(scope, List.of()),
            requireNonNullElse(anyScope, List.of()),
            Parse.orNull(shop, ShopDomain::new));
    ActorContext context = ActorContext.of(permit.actor());
    return IdentityHeaders.add(HttpResponse.ok(context), context);
  }

  /** Says who the caller is. */
  @Get("/storefront/auth/me")
  ActorContext me(@Caller Actor actor) {
    return ActorContext.of(actor);
  }
}
