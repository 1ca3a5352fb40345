package dev.storekey.adapters.web.http;

import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.AuthenticateIdentity;
import dev.storekey.application.authentication.AuthenticateOperator;
import dev.storekey.domain.access.Actor;
import io.micronaut.context.annotation.Replaces;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.server.cors.CorsFilter;
import io.micronaut.inject.ExecutableMethod;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.web.router.MethodBasedRouteMatch;
import io.micronaut.web.router.RouteAttributes;
import jakarta.inject.Named;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;

/**
 * Lets a request through to its route only with the caller and the query that the route declares.
 */
@ServerFilter(Filter.MATCH_ALL_PATTERN)
@Replaces(CorsFilter.class) // On loopback behind a proxy, it refuses every request with an Origin.
final class Gate {
  private final Authenticate credentials;
  private final AuthenticateIdentity identities;
  private final AuthenticateOperator operators;
  private final Executor checks;
  private final Executor blocking;
  private final Map<ExecutableMethod<?, ?>, Rules> rules = new ConcurrentHashMap<>();

  private record Rules(Admission admission, DeclaredInput input) {
    Rules(ExecutableMethod<?, ?> route) {
      this(Admission.declaredBy(route), new DeclaredInput(route));
    }
  }

  Gate(
      Authenticate credentials,
      AuthenticateIdentity identities,
      AuthenticateOperator operators,
      @Named(CheckExecutor.NAME) ExecutorService checks,
      @Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
    this.credentials = credentials;
    this.identities = identities;
    this.operators = operators;
    this.checks = checks;
    this.blocking = blocking;
  }

  @RequestFilter
  CompletableFuture<HttpRequest<?>> admit(HttpRequest<?> request) {
    Exchange exchange = Exchange.of(request);
    if (!(RouteAttributes.getRouteMatch(request).orElse(null)
        instanceof MethodBasedRouteMatch<?, ?> match)) {
      return CompletableFuture.completedFuture(request); // To be answered 404, 405 or 415.
    }
    Rules route = rules.computeIfAbsent(match.getExecutableMethod(), Rules::new);
    return CompletableFuture.supplyAsync(
        () -> {
          authenticate(route.admission(), request.getHeaders(), exchange);
          route.input().require(request);
          return request;
        },
        executorFor(route.admission()));
  }

  private void authenticate(Admission admission, HttpHeaders headers, Exchange exchange) {
    switch (admission) {
      case ANYONE -> {}
      case ACTOR, SESSION, STORE -> {
        Actor actor = credentials.bearer(Credentials.bearer(headers));
        exchange.admit(actor); // First, so that a refusal is counted under the principal's type.
        if (admission == Admission.SESSION) {
          actor.requireSession();
        } else if (admission == Admission.STORE) {
          actor.requireStore();
        }
      }
      case IDENTITY -> exchange.admit(identities.token(Credentials.bearer(headers)));
      case OPERATOR -> exchange.admit(operators.serviceKey(Credentials.serviceKey(headers)));
    }
  }

  private Executor executorFor(Admission admission) {
    return switch (admission) {
      case ANYONE, OPERATOR -> Runnable::run;
      case ACTOR, SESSION, STORE -> checks;
      case IDENTITY -> blocking;
    };
  }
}
