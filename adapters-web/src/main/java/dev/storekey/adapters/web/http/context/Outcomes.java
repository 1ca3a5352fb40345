package dev.storekey.adapters.web.http.context;

import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.LegacyActor;
import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.access.RefusalNotes;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.spi.LoggingEventBuilder;

/** Adds the standard headers to a response, records its metrics, and logs it if need be. */
@Singleton
public final class Outcomes {
  /** The route of a request that matched none. */
  static final String NONE = "none";

  /** Introspection is a POST but changes nothing, so it is logged as a read. */
  public static final String INTROSPECTION = "/oauth/introspect";

  public static final String LOGGER = "dev.storekey.requests";

  private static final Logger LOG = LoggerFactory.getLogger(LOGGER);

  private final MeterRegistry registry;
  private final Map<Outcome, Meters> meters = new ConcurrentHashMap<>();
  private final WebSettings settings;

  /**
   * The labels of a request's metrics. Each has few possible values, to bound the number of time
   * series: the route is its URI template, never the path that was sent.
   */
  private record Outcome(
      HttpMethod method,
      String route,
      int status,
      @Nullable PrincipalType principal,
      @Nullable Reason refusal,
      @Nullable String serviceKey) {}

  private record Meters(io.micrometer.core.instrument.Timer duration, List<Counter> counters) {}

  Outcomes(MeterRegistry registry, WebSettings settings) {
    this.registry = registry;
    // Register each counter at zero, so that an alert on its rate sees the first refusal.
    Arrays.stream(Reason.values())
        .forEach(
            reason ->
                registry.counter(
                    "storekey.refusals", "code", reason.code(), "principal_type", NONE));
    this.settings = settings;
  }

  /** {@code header} sets one on the response, unless its route has set that one already. */
  public void finish(
      RequestContext context,
      HttpMethod method,
      String route,
      int status,
      BiConsumer<String, String> header) {
    header.accept(RequestContext.REQUEST_ID, context.id());
    header.accept("X-Content-Type-Options", "nosniff");
    header.accept(HttpHeaders.CACHE_CONTROL, "no-store");
    Actor actor = context.caller().orElse(null) instanceof Actor caller ? caller : null;
    if (actor instanceof LegacyActor legacy && legacy.isDeprecated()) {
      header.accept("Deprecation", "@" + Instant.now().getEpochSecond()); // RFC 9745.
    }
    Reason refusal = context.refusal().map(Refusal::reason).orElse(null);
    count(
        new Outcome(
            method,
            route,
            status,
            actor == null ? null : actor.id().type(),
            refusal,
            context.serviceKey()),
        context.elapsedNanos());
    // Successful reads are not logged: they are most requests, and a line would cost more than a
    // check.
    if (refusal != null || (method != HttpMethod.GET && !route.equals(INTROSPECTION))) {
      LoggingEventBuilder line =
          LOG.atInfo().addKeyValue("code", refusal == null ? null : refusal.code());
      for (Map.Entry<String, @Nullable String> field : fieldsOf(context, actor).entrySet()) {
        line = line.addKeyValue(field.getKey(), field.getValue());
      }
      line.log("{} {} {}", method, route, status);
    }
  }

  /** The counter of a service key's requests. Asking for it makes it show zero until the first. */
  public static Counter requestsOf(String serviceKey, MeterRegistry registry) {
    return registry.counter("storekey.service.requests", "key", serviceKey);
  }

  private Map<String, @Nullable String> fieldsOf(RequestContext context, @Nullable Actor actor) {
    Map<String, @Nullable String> fields = new TreeMap<>();
    fields.put(RefusalNotes.ACTOR, actor == null ? null : actor.id().value());
    fields.put(RefusalNotes.ACCOUNT, context.account());
    if (context.serviceKey() != null) {
      fields.put("service_key", context.serviceKey());
    }
    context
        .refusal()
        .ifPresent(
            refusal -> {
              refusal.notes().forEach(fields::putIfAbsent);
              fields.put("address", context.deviceBehind(settings.trustedProxies()).address());
            });
    return fields;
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
    if (outcome.serviceKey() != null) {
      counters.add(requestsOf(outcome.serviceKey(), registry));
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
