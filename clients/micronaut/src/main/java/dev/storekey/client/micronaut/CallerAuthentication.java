package dev.storekey.client.micronaut;

import dev.storekey.client.Caller;
import io.micronaut.http.HttpRequest;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.filters.AuthenticationFetcher;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/**
 * Shows the caller to Micronaut Security. Their name is the actor id, and their roles are those of
 * their scopes that hold for the route.
 */
@Singleton
final class CallerAuthentication implements AuthenticationFetcher<HttpRequest<?>> {
  private static final String ATTRIBUTE = CallerAuthentication.class.getName();

  static void show(HttpRequest<?> request, Caller caller, Set<String> roles) {
    request.setAttribute(
        ATTRIBUTE,
        Authentication.build(
            caller.actorId(),
            roles,
            Map.of(
                "account_id",
                caller.accountId(),
                "system_account_id",
                caller.systemAccountId(),
                "tenant_schema",
                caller.tenantSchema(),
                "principal_type",
                caller.principalType())));
  }

  @Override
  public Publisher<Authentication> fetchAuthentication(HttpRequest<?> request) {
    return Mono.justOrEmpty(request.getAttribute(ATTRIBUTE, Authentication.class));
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }
}
