package dev.storekey.adapters.web.http;

import static java.util.Objects.requireNonNull;

import dev.storekey.domain.shared.Reason;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.context.ServerRequestContext;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What has been learnt about one request so far, for its route, its metrics and its log lines. */
public final class Exchange {
  static final String REQUEST_ID = "X-Request-Id";

  private static final String ATTRIBUTE = "storekey.exchange";
  private static final Pattern USABLE_ID = Pattern.compile("[\\w.=-]{1,64}");

  private final long startedAt = System.nanoTime();
  private final String id;
  private @Nullable Object caller;
  private @Nullable Reason refusal;

  private Exchange(@Nullable String offeredId) {
    boolean usable = offeredId != null && USABLE_ID.matcher(offeredId).matches();
    this.id =
        usable
            ? requireNonNull(offeredId)
            : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
  }

  static Exchange of(HttpRequest<?> request) {
    if (request.getAttribute(ATTRIBUTE).orElse(null) instanceof Exchange known) {
      return known;
    }
    Exchange exchange = new Exchange(request.getHeaders().get(REQUEST_ID));
    request.setAttribute(ATTRIBUTE, exchange);
    return exchange;
  }

  /** The id of the request that this thread is serving, if it is serving one. */
  public static Optional<String> currentId() {
    return ServerRequestContext.currentRequest().map(request -> of(request).id);
  }

  String id() {
    return id;
  }

  long elapsedNanos() {
    return System.nanoTime() - startedAt;
  }

  void admit(Object authenticated) {
    caller = authenticated;
  }

  Optional<Object> caller() {
    return Optional.ofNullable(caller);
  }

  void refuse(Reason reason) {
    refusal = reason;
  }

  Optional<Reason> refusal() {
    return Optional.ofNullable(refusal);
  }
}
