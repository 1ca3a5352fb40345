package dev.storekey.client.micronaut;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.uri.UriMatchVariable;
import io.micronaut.web.router.UriRouteMatch;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The shop that a request's address names, and that Storekey is asked about.
 *
 * @param variable the route's name for it
 */
record NamedShop(String variable, String domain) {
  private static final String ATTRIBUTE = NamedShop.class.getName();

  /**
   * Empty unless the request names exactly one shop. The query counts too, since Micronaut may bind
   * an argument from there rather than from the path.
   */
  static Optional<NamedShop> in(
      HttpRequest<?> request, UriRouteMatch<?, ?> match, UriMatchVariable shop) {
    Set<String> named = new HashSet<>(request.getParameters().getAll(shop.getName()));
    Object value = match.getVariableValues().get(shop.getName());
    String domain =
        shop.isQuery() ? named.stream().findAny().orElse("") : Objects.toString(value, "");
    return !domain.isBlank() && Set.of(domain).containsAll(named)
        ? Optional.of(new NamedShop(shop.getName(), domain))
        : Optional.empty();
  }

  static Optional<NamedShop> keptWith(HttpRequest<?> request) {
    return request.getAttribute(ATTRIBUTE, NamedShop.class);
  }

  void keepWith(HttpRequest<?> request) {
    request.setAttribute(ATTRIBUTE, this);
  }
}
