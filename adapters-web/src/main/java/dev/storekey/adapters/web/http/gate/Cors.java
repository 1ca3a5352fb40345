package dev.storekey.adapters.web.http.gate;

import static java.util.stream.Collectors.joining;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.config.Origins;
import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.domain.shared.Text;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.context.annotation.Replaces;
import io.micronaut.core.annotation.Order;
import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpHeaders;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.server.cors.CorsFilter;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Handles CORS for the platform's own front ends. A response names the one allowed origin that
 * asked, never {@code *}, and allows credentials only on the routes that use cookies.
 */
@ServerFilter(Filter.MATCH_ALL_PATTERN)
@Order(-50)
@Replaces(CorsFilter.class) // Micronaut's refuses real origins on loopback behind a proxy.
final class Cors {
  private static final Logger LOG = LoggerFactory.getLogger(Cors.class);
  private static final Pattern API =
      Pattern.compile("/(api/v1|api/v3|account|tenants)/.*|/\\.well-known/jwks\\.json");

  /**
   * What tracing and monitoring libraries add to an app's calls. None of them affects a decision.
   */
  private static final Pattern TRACING =
      Pattern.compile(
          "traceparent|tracestate|baggage|sentry-trace|b3|newrelic|uber-trace-id|elastic-apm-traceparent|request-(id|context)|correlation-context"
              + "|x-(amzn-trace-id|cloud-trace-context|request-id|correlation-id|requested-with)|x-(b3|datadog|instana)-[a-z0-9-]+");

  private final Origins origins;
  private final Counter unknown;
  private final Cache<String, Boolean> reported =
      Caffeine.newBuilder().maximumSize(1000).expireAfterWrite(Duration.ofHours(1)).build();

  Cors(WebSettings settings, MeterRegistry metrics) {
    this.origins = settings.origins();
    this.unknown = metrics.counter("storekey.unknown.origins");
  }

  @RequestFilter
  @Nullable HttpResponse<?> screen(HttpRequest<?> request) {
    String origin = foreignOriginOf(request);
    if (origin == null) {
      return null;
    }
    boolean known = origins.allowed().contains(origin);
    if (!known) {
      report(origin);
    }
    if (request.getMethod() == HttpMethod.OPTIONS) {
      MutableHttpResponse<?> preflight = HttpResponse.noContent();
      answer(request, preflight); // This filter's response method is not run for an early reply.
      return preflight;
    }
    // A POST with no body gets no preflight, so withholding the headers would not stop it.
    if (!known && usesCookies(request)) {
      throw Origins.crossSite();
    }
    return null;
  }

  @ResponseFilter
  void answer(HttpRequest<?> request, MutableHttpResponse<?> response) {
    MutableHttpHeaders headers = response.getHeaders();
    if (headers.contains(HttpHeaders.ETAG) || request.getHeaders().contains(HttpHeaders.ORIGIN)) {
      headers.add(HttpHeaders.VARY, HttpHeaders.ORIGIN);
    }
    String origin = foreignOriginOf(request);
    if (origin == null || !mayRead(origin, request)) {
      return;
    }
    headers.set(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, origin);
    headers.set(
        HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS, "Deprecation, ETag, Retry-After, X-Request-Id");
    if (usesCookies(request)) {
      headers.set(HttpHeaders.ACCESS_CONTROL_ALLOW_CREDENTIALS, "true");
    }
    if (request.getMethod() == HttpMethod.OPTIONS) {
      headers.set(HttpHeaders.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST, PUT, DELETE");
      headers.set(HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS, allowedHeaders(request));
      headers.set(HttpHeaders.ACCESS_CONTROL_MAX_AGE, "600");
    }
  }

  private static String allowedHeaders(HttpRequest<?> preflight) {
    Stream<String> tracing =
        preflight.getHeaders().getAll(HttpHeaders.ACCESS_CONTROL_REQUEST_HEADERS).stream()
            .flatMap(asked -> Stream.of(asked.toLowerCase(Locale.ROOT).split(",")))
            .map(String::strip)
            .filter(TRACING.asMatchPredicate());
    return Stream.concat(Stream.of("Authorization, Content-Type, If-Match, If-None-Match"), tracing)
        .collect(joining(", "));
  }

  private boolean mayRead(String origin, HttpRequest<?> request) {
    return origins.allowed().contains(origin)
        || (origins.reportOnly()
            && !usesCookies(request)
            && origin.matches("https?://[\\w.:\\[\\]-]+"));
  }

  /**
   * The origin of a cross-origin call to the API, otherwise null. Pages, the console's proxy and
   * the gateway never take part in CORS.
   */
  private @Nullable String foreignOriginOf(HttpRequest<?> request) {
    String origin = request.getHeaders().get(HttpHeaders.ORIGIN);
    boolean foreign = origin != null && !origins.isOwn(origin, request.getHeaders());
    return foreign
            && API.matcher(pathOf(request)).matches()
            && !ConsoleProxy.isMarked(request)
            && !isForTheGateway(request)
        ? origin
        : null;
  }

  /**
   * The gateway is exempt from CORS: its {@code Origin} header belongs to the request being
   * authorised, and the reverse proxy would read a preflight's 204 as "allow".
   */
  private static boolean isForTheGateway(HttpRequest<?> request) {
    return pathOf(request).equals(ForwardAuth.PATH);
  }

  private static boolean usesCookies(HttpRequest<?> request) {
    return pathOf(request).startsWith(Cookies.REFRESH_PATH)
        || pathOf(request).startsWith("/tenants/");
  }

  /** The matched route's template, if any, so that respelling a path cannot bypass these checks. */
  private static String pathOf(HttpRequest<?> request) {
    return BasicHttpAttributes.getUriTemplate(request).orElseGet(request::getPath);
  }

  private void report(String origin) {
    unknown.increment();
    String shown = Text.clipped(origin, Text.NAME_LENGTH);
    if (origins.reportOnly() && reported.asMap().putIfAbsent(shown, true) == null) {
      LOG.warn("A page at {} called the API, and is not in STOREKEY_ALLOWED_ORIGINS", shown);
    }
  }
}
