package dev.storekey.adapters.web.http.connection;

import io.micronaut.core.annotation.Order;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.web.router.RouteAttributes;
import io.micronaut.web.router.RouteMatch;

/**
 * Lets a path's variable hold a slash, as a {@code sub} or an account's id may. The router matches
 * no variable with {@code %2F} in it. So that is encoded a second time before routing, as is {@code
 * %25} to keep the two apart, and both are decoded here.
 */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(Ordered.HIGHEST_PRECEDENCE)
final class EncodedSlashes {
  static String hiddenIn(String path) {
    return path.replace("%25", "%2525").replace("%2F", "%252F").replace("%2f", "%252F");
  }

  @RequestFilter
  void restore(HttpRequest<?> request) {
    if (request.getPath().contains("%25")) {
      RouteAttributes.getRouteMatch(request)
          .map(RouteMatch::getVariableValues)
          .filter(variables -> !variables.isEmpty())
          .ifPresent(
              variables ->
                  variables.replaceAll(
                      (name, value) ->
                          value instanceof String text
                              ? text.replace("%2F", "/").replace("%25", "%")
                              : value));
    }
  }
}
