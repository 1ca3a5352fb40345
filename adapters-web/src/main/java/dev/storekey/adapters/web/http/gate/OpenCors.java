package dev.storekey.adapters.web.http.gate;

import dev.storekey.adapters.web.http.config.Origins;
import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.application.authentication.KnownResources;
import dev.storekey.domain.shared.Reason;
import io.micronaut.core.annotation.Order;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import org.jspecify.annotations.Nullable;

/**
 * Lets any page call what an app that runs in a browser needs. None of these routes reads a cookie.
 */
@ServerFilter({
  "/oauth/token",
  "/oauth/register",
  "/oauth/revoke",
  "/.well-known/oauth-*",
  "/.well-known/oauth-*/**",
  KnownResources.MCP_PATH
})
@Order(-50)
final class OpenCors {
  private final Origins origins;

  OpenCors(WebSettings settings) {
    this.origins = settings.origins();
  }

  @RequestFilter
  @Nullable HttpResponse<?> screen(HttpRequest<?> request) {
    String origin = request.getHeaders().get(HttpHeaders.ORIGIN);
    if (origin != null
        && request.getPath().equals(KnownResources.MCP_PATH)
        && origins.isRebound(origin, request.getHeaders())) {
      throw Reason.CROSS_SITE_REQUEST.because(
          "This page has reached the server by a name that is not its own.");
    }
    if (origin == null || request.getMethod() != HttpMethod.OPTIONS) {
      return null;
    }
    return HttpResponse.noContent()
        .header(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, "*")
        .header(HttpHeaders.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST")
        // The wildcard does not cover Authorization.
        .header(
            HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS,
            "Authorization, Content-Type, MCP-Protocol-Version, *")
        .header(HttpHeaders.ACCESS_CONTROL_MAX_AGE, "600");
  }

  @ResponseFilter
  void answer(HttpRequest<?> request, MutableHttpResponse<?> response) {
    if (request.getHeaders().contains(HttpHeaders.ORIGIN)) {
      response.getHeaders().set(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, "*");
      response
          .getHeaders()
          .set(
              HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS,
              "Retry-After, WWW-Authenticate, X-Request-Id");
    }
  }
}
