package dev.storekey.adapters.web.http.gate;

import dev.storekey.adapters.web.http.problem.ProblemHandler;
import dev.storekey.domain.shared.Reason;
import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MediaType;
import io.micronaut.inject.ExecutableMethod;
import java.util.Set;

/**
 * {@code /api/proxy/<path>} is the API's own {@code /<path>}, with the caller taken from the
 * console's cookie. Nothing is forwarded: the request is marked, and routed as that path.
 */
public final class ConsoleProxy {
  private static final String PREFIX = "/api/proxy/";
  private static final String MARK = "X-Storekey-Proxied";
  private static final Set<HttpMethod> METHODS =
      Set.of(HttpMethod.GET, HttpMethod.POST, HttpMethod.PUT, HttpMethod.DELETE);

  private ConsoleProxy() {}

  /**
   * Before routing. A mark that the client sent is dropped, so the API itself never reads the
   * cookie.
   */
  public static void unwrap(io.netty.handler.codec.http.HttpRequest request) {
    request.headers().remove(MARK);
    if (request.uri().startsWith(PREFIX + "api/v1/")) {
      request.setUri(request.uri().substring(PREFIX.length() - 1));
      request.headers().set(MARK, "yes");
    }
  }

  public static boolean isMarked(io.netty.handler.codec.http.HttpRequest request) {
    return request.headers().contains(MARK);
  }

  static boolean isMarked(HttpRequest<?> request) {
    return request.getHeaders().contains(MARK);
  }

  /** The allow-lists. They judge the route that was matched, however its path was spelt. */
  static void requireServed(HttpRequest<?> request, ExecutableMethod<?, ?> route) {
    String template = BasicHttpAttributes.getUriTemplate(request).orElse("");
    boolean listed =
        template.startsWith("/api/v1/storefront/") || template.equals("/api/v1/account");
    if (!listed
        || !METHODS.contains(request.getMethod())
        || route.hasDeclaredAnnotation(ReturnsJwt.class)) {
      throw Reason.NOT_FOUND.because("The proxy does not serve that route.");
    }
    if (request
        .getContentType()
        .filter(type -> !type.matches(MediaType.APPLICATION_JSON_TYPE))
        .isPresent()) {
      throw ProblemHandler.unsupportedMediaType();
    }
  }
}
