package dev.storekey.client.micronaut;

import dev.storekey.client.Caller;
import dev.storekey.client.Decision;
import dev.storekey.client.Need;
import dev.storekey.client.StorekeyClient;
import dev.storekey.client.StorekeyUnavailableException;
import io.micronaut.context.env.Environment;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.filter.HttpServerFilter;
import io.micronaut.http.filter.ServerFilterChain;
import io.micronaut.http.filter.ServerFilterPhase;
import io.micronaut.security.filters.SecurityFilter;
import io.micronaut.web.router.RouteAttributes;
import io.micronaut.web.router.UriRouteInfo;
import io.micronaut.web.router.UriRouteMatch;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * Makes a request's one check, just before Micronaut Security's filter. It refuses by itself, so no
 * setting of that filter can leave a route open.
 *
 * <p>A route that needs no caller goes on whatever the outcome. If Micronaut Security then finds no
 * other authentication and rejects it, the reply is Storekey's refusal or a 503, so that an outage
 * signs nobody out.
 */
@Filter(Filter.MATCH_ALL_PATTERN)
final class CheckFilter implements HttpServerFilter {
  private static final Logger LOG = LoggerFactory.getLogger(CheckFilter.class);

  private final StorekeyClient storekey;
  private final Map<UriRouteInfo<?, ?>, RouteNeed> needs = new ConcurrentHashMap<>();
  private final Environment settings;

  CheckFilter(StorekeyClient storekey, Environment settings) {
    this.storekey = storekey;
    this.settings = settings;
  }

  @Override
  public int getOrder() {
    return ServerFilterPhase.SECURITY.before();
  }

  @Override
  public Publisher<MutableHttpResponse<?>> doFilter(
      HttpRequest<?> request, ServerFilterChain chain) {
    UriRouteMatch<?, ?> match =
        RouteAttributes.getRouteMatch(request).orElse(null) instanceof UriRouteMatch<?, ?> found
            ? found
            : null;
    RouteNeed route =
        match == null
            ? RouteNeed.NONE
            : needs.computeIfAbsent(match.getRouteInfo(), info -> RouteNeed.of(info, settings));
    String bearer = bearerOf(request);
    if (bearer == null && !route.needsCaller()) {
      return chain.proceed(request);
    }
    if (match == null || route.shop() == null) {
      return check(
          request, bearer, route, route.scopes(), refusal -> proceed(request, chain, refusal));
    }
    NamedShop shop = NamedShop.in(request, match, route.shop()).orElse(null);
    if (shop == null) {
      return Mono.just(Problems.noShop());
    }
    shop.keepWith(request);
    return check(
        request,
        bearer,
        route,
        route.scopes().onShop(shop.domain()),
        refusal ->
            (route.bodyHoldsShop() ? BodyShops.nameAnother(request, shop) : Mono.just(false))
                .flatMap(
                    another ->
                        another ? Mono.just(Problems.noShop()) : proceed(request, chain, refusal)));
  }

  /** Asks Storekey, and goes on to {@code next} unless the route needs a caller and has none. */
  private Mono<MutableHttpResponse<?>> check(
      HttpRequest<?> request,
      @Nullable String bearer,
      RouteNeed route,
      Need need,
      Function<Optional<MutableHttpResponse<?>>, Mono<MutableHttpResponse<?>>> next) {
    return Mono.fromFuture(() -> storekey.checkAsync(bearer, need))
        .map(decision -> refusalFor(decision, request, route))
        .onErrorResume(
            StorekeyUnavailableException.class,
            outage -> {
              LOG.warn("{}", outage.getMessage());
              return Mono.just(Optional.of(Problems.unavailable()));
            })
        // The route must not run on a thread of the JDK's, such as its one timer.
        .publishOn(Schedulers.parallel())
        .flatMap(
            refusal ->
                refusal.isPresent() && route.needsCaller()
                    ? Mono.just(refusal.get())
                    : next.apply(refusal));
  }

  private static Mono<MutableHttpResponse<?>> proceed(
      HttpRequest<?> request, ServerFilterChain chain, Optional<MutableHttpResponse<?>> refusal) {
    return Mono.from(chain.proceed(request))
        .map(response -> wasUnauthenticated(request) ? refusal.orElse(response) : response)
        .doOnNext(
            response ->
                Callers.of(request)
                    .flatMap(Caller::deprecation)
                    .ifPresent(since -> response.getHeaders().set("Deprecation", since)));
  }

  /**
   * Another scheme is left out, since it may hold a password that is meant for the application.
   * Several are joined, for Storekey to refuse.
   */
  private static @Nullable String bearerOf(HttpRequest<?> request) {
    List<String> sent =
        request.getHeaders().getAll(HttpHeaders.AUTHORIZATION).stream()
            .filter(value -> value.regionMatches(true, 0, "Bearer", 0, "Bearer".length()))
            .toList();
    return sent.isEmpty() ? null : String.join(", ", sent);
  }

  private static Optional<MutableHttpResponse<?>> refusalFor(
      Decision decision, HttpRequest<?> request, RouteNeed route) {
    if (decision instanceof Decision.Allowed allowed) {
      Callers.admit(request, allowed.caller());
      CallerAuthentication.show(request, allowed.caller(), route.rolesOf(allowed.caller()));
      if (route.annotated()) {
        RequiresScopesRule.allow(request);
      }
      return Optional.empty();
    }
    Decision.Refused refusal = (Decision.Refused) decision;
    if (refusal.field().filter(field -> field.endsWith("scope")).isPresent()) {
      LOG.warn("Storekey does not know a scope of {}: {}", route.scopes(), refusal.detail());
    }
    return Optional.of(Problems.of(refusal));
  }

  private static boolean wasUnauthenticated(HttpRequest<?> request) {
    return request.getAttribute(SecurityFilter.REJECTION).orElse(null) == HttpStatus.UNAUTHORIZED;
  }
}
