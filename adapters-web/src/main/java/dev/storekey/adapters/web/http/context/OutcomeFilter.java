package dev.storekey.adapters.web.http.context;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.LegacyActor;
import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.shared.Reason;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micronaut.core.annotation.Order;
import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpHeaders;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Adds the standard headers to every response, records its metrics, and logs it if need be. */
@ServerFilter(Filter.MATCH_ALL_PATTERN)
@Order(-100)
public final class OutcomeFilter {
  private static final Logger LOG = LoggerFactory.getLogger("dev.storekey.requests");
  private static final String NONE = "none";

  private final MeterRegistry registry;
  private final Map<Outcome, Meters> meters = new ConcurrentHashMap<>();

  /**
   * The labels of a request's metrics. Each has few possible values, to bound the number of time
   * series: the route is its URI template, never the path that was sent.
   */
  private record Outcome(
      HttpMethod method,
      String route,
      int status,
      @Nullable PrincipalType principal,
      @Nullable Reason refusal) {}

  private record Meters(io.micrometer.core.instrument.Timer duration, List<Counter> counters) {}

  OutcomeFilter(MeterRegistry registry) {
    this.registry = registry;
    // Register each counter at zero, so that an alert on its rate sees the first refusal.
    Arrays.stream(Reason.values())
        .forEach(
            reason ->
                registry.counter(
                    "storekey.refusals", "code", reason.code(), "principal_type", NONE));
  }

  @ResponseFilter
  void finish(HttpRequest<?> request, MutableHttpResponse<?> response) {
    RequestContext context = RequestContext.of(request);
    MutableHttpHeaders headers = response.getHeaders();
    addStandardHeaders(context.id(), headers.contains(HttpHeaders.CACHE_CONTROL), headers::set);

    // Send the renewed cookie, unless the route set it itself (logout, or switching account).
    context
        .renewed()
        .filter(
            cookie ->
                headers.getAll(HttpHeaders.SET_COOKIE).stream()
                    .noneMatch(set -> set.startsWith(cookie.getName() + "=")))
        .ifPresent(response::cookie);

    Actor actor = context.caller().orElse(null) instanceof Actor caller ? caller : null;
    if (actor instanceof LegacyActor legacy && legacy.isDeprecated()) {
      headers.set("Deprecation", "@" + Instant.now().getEpochSecond()); // RFC 9745.
    }
    Outcome outcome =
        new Outcome(
            request.getMethod(),
            BasicHttpAttributes.getUriTemplate(request).orElse(NONE),
            response.code(),
            actor == null ? null : actor.id().type(),
            context.refusal().orElse(null));
    count(outcome, context.elapsedNanos());

    // Successful GETs are not logged: they are most requests, and a log line would cost more
    // than the check itself.
    if (outcome.refusal() != null || outcome.method() != HttpMethod.GET) {
      LOG.atInfo()
          .addKeyValue("code", outcome.refusal() == null ? null : outcome.refusal().code())
          .addKeyValue("actor_id", actor == null ? null : actor.id().value())
          .log("{} {} {}", outcome.method(), outcome.route(), outcome.status());
    }
  }

  /** Adds the standard headers and records metrics for a successful GET that bypassed Micronaut. */
  public void recordFastPath(
      String route, Actor actor, long nanos, BiConsumer<String, String> header) {
    addStandardHeaders(RequestContext.newId(), /* cacheable= */ false, header);
    count(
        new Outcome(HttpMethod.GET, route, HttpStatus.OK.getCode(), actor.id().type(), null),
        nanos);
  }

  private static void addStandardHeaders(
      String requestId, boolean cacheable, BiConsumer<String, String> header) {
    header.accept(RequestContext.REQUEST_ID, requestId);
    header.accept("X-Content-Type-Options", "nosniff");
    if (!cacheable) {
      header.accept(HttpHeaders.CACHE_CONTROL, "no-store");
    }
  }

  private void count(Outcome outcome, long nanos) {
    Meters counted = meters.computeIfAbsent(outcome, this::register);
    counted.duration().record(nanos, TimeUnit.NANOSECONDS);
    counted.counters().forEach(Counter::increment);
  }

  private Meters register(Outcome outcome) {
    String principal = outcome.principal() == null ? NONE : outcome.principal().code();
    List<Counter> counters = new ArrayList<>();
    if (outcome.principal() != null) {
      counters.add(registry.counter("storekey.authentications", "principal_type", principal));
    }
    if (outcome.refusal() != null) {
      counters.add(
          registry.counter(
              "storekey.refusals", "code", outcome.refusal().code(), "principal_type", principal));
    }
    Tags request =
        Tags.of(
            "method",
            outcome.method().name(),
            "route",
            outcome.route(),
            "status",
            String.valueOf(outcome.status()));
    return new Meters(registry.timer("storekey.requests", request), counters);
  }
}
