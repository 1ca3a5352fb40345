package dev.storekey.adapters.web.access;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.http.context.Outcomes;
import dev.storekey.adapters.web.http.gate.Call;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.gate.ForwardAuth;
import dev.storekey.adapters.web.http.input.DeclaredInput;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.IgnoresInput;
import dev.storekey.adapters.web.http.reply.Reply;
import dev.storekey.domain.access.Actor;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import jakarta.annotation.security.PermitAll;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The routes of the {@link AccessEndpoints}, which authenticate their callers and check their input
 * themselves.
 */
@Controller
record AccessController(AccessEndpoints endpoints) {
  /** Checks that a credential holds the given scopes and covers the given shop. */
  @PermitAll
  @IgnoresInput
  @Get(AccessEndpoints.CHECK)
  CompletableFuture<HttpResponse<?>> check(HttpRequest<?> request) {
    return endpoints
        .check(Call.of(request), DeclaredInput.queryOf(request))
        .thenApply(Reply::toResponse);
  }

  /** Tells a reverse proxy whether the policy allows a request. */
  @PermitAll
  @IgnoresInput
  @Get(ForwardAuth.PATH)
  CompletableFuture<HttpResponse<?>> gateway(HttpRequest<?> request) {
    return endpoints.gateway(Call.of(request)).thenApply(Reply::toResponse);
  }

  /** Says whether a credential is valid, and if so whose it is. */
  @PermitAll
  @IgnoresInput
  @Post(Outcomes.INTROSPECTION)
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  CompletableFuture<HttpResponse<?>> introspect(HttpRequest<?> request, @Body @Nullable Form body) {
    return endpoints
        .introspect(Call.of(request), requireNonNullElse(body, Form.EMPTY))
        .thenApply(Reply::toResponse);
  }

  /** Says who the caller is. */
  @Get("/api/v1/storefront/auth/me")
  byte[] me(@Caller Actor actor) {
    return ActorContext.of(actor).json();
  }
}
