package dev.storekey.client.micronaut;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.jr.ob.JSON;
import io.micronaut.core.reflect.ReflectionUtils;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpRequestWrapper;
import io.micronaut.http.MediaType;
import io.micronaut.http.ServerHttpRequest;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.body.ByteBody;
import io.micronaut.http.uri.QueryStringDecoder;
import io.micronaut.web.router.UriRouteInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import reactor.core.publisher.Mono;

/**
 * Looks for a second shop in a body, where a route would find it in its {@code @Body} and might act
 * on it. That is a text at the top of a JSON object or in a form, under the name of the route's
 * variable.
 */
final class BodyShops {
  private BodyShops() {}

  /** Other bodies are left unread, since the route may want them as a stream. */
  static boolean canReach(UriRouteInfo<?, ?> route, String variable) {
    return Stream.of(route.getTargetMethod().getArguments())
        .filter(argument -> argument.isAnnotationPresent(Body.class))
        .anyMatch(
            body ->
                body.getName().equals(variable)
                    || body.getType() == Map.class
                    || ReflectionUtils.findField(body.getType(), variable).isPresent());
  }

  /** It reads a copy, so the route still gets the body. */
  static Mono<Boolean> nameAnother(HttpRequest<?> request, NamedShop shop) {
    if (request instanceof HttpRequestWrapper<?> wrapper) {
      return nameAnother(wrapper.getDelegate(), shop);
    }
    if (!(request instanceof ServerHttpRequest<?> received)) {
      return Mono.just(false);
    }
    boolean form =
        request
            .getContentType()
            .filter(MediaType.APPLICATION_FORM_URLENCODED_TYPE::matches)
            .isPresent();
    return Mono.fromFuture(
            received.byteBody().split(ByteBody.SplitBackpressureMode.FASTEST).buffer())
        .map(
            copy -> {
              try (copy) {
                return (form
                        ? inForm(copy.toString(UTF_8), shop)
                        : inJson(copy.toByteArray(), shop))
                    .stream().anyMatch(named -> !named.equals(shop.domain()));
              }
            });
  }

  private static List<String> inForm(String body, NamedShop shop) {
    return new QueryStringDecoder(body, UTF_8, /* hasPath= */ false)
        .parameters()
        .getOrDefault(shop.variable(), List.of());
  }

  /** Token by token, since a name may be repeated. */
  private static List<String> inJson(byte[] body, NamedShop shop) {
    List<String> named = new ArrayList<>();
    try (JsonParser json = JSON.std.createParser(body)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.VALUE_STRING
            && json.getParsingContext().getNestingDepth() == 1
            && shop.variable().equals(json.currentName())) {
          named.add(json.getText());
        }
      }
    } catch (IOException e) {
      // It is not JSON, which is for the route's own reader to report.
    }
    return named;
  }
}
