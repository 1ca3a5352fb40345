package dev.storekey.client.micronaut;

import io.micronaut.http.HttpRequest;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.rules.SecurityRule;
import io.micronaut.security.rules.SecurityRuleResult;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/**
 * Micronaut Security rejects a route that no rule allows. This allows one that Storekey has, and
 * comes last so that any other rule can still reject it.
 */
@Singleton
final class RequiresScopesRule implements SecurityRule<HttpRequest<?>> {
  private static final String ALLOWED = RequiresScopesRule.class.getName();

  static void allow(HttpRequest<?> request) {
    request.setAttribute(ALLOWED, true);
  }

  @Override
  public Publisher<SecurityRuleResult> check(
      @Nullable HttpRequest<?> request, @Nullable Authentication authentication) {
    boolean allowed = request != null && request.getAttribute(ALLOWED).isPresent();
    return Mono.just(allowed ? SecurityRuleResult.ALLOWED : SecurityRuleResult.UNKNOWN);
  }

  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE;
  }
}
