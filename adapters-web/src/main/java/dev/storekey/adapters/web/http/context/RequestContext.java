package dev.storekey.adapters.web.http.context;

import dev.storekey.domain.shared.Reason;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.context.ServerRequestContext;
import io.micronaut.http.cookie.Cookie;
import io.netty.util.concurrent.FastThreadLocal;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * State gathered while serving one request, for use by its route, its metrics and its log lines.
 */
public final class RequestContext {
  public static final String REQUEST_ID = "X-Request-Id";

  private static final String ATTRIBUTE = "storekey.context";

  private static final FastThreadLocal<RequestContext> SERVING = new FastThreadLocal<>();

  private final long startedAt = System.nanoTime();

  /** Always generated here. An id sent by the client could hold anything, including a secret. */
  private final String id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());

  private @Nullable Object caller;
  private @Nullable Reason refusal;
  private @Nullable String pageCookie;
  private @Nullable Viewer viewer;
  private @Nullable Cookie renewed;

  /** What every signed-in page shows, beyond its actor. */
  public record Viewer(
      String accountName, boolean operator, boolean hasLegacyKeys, boolean scimTokenOrphaned) {}

  /** For a request that the framework does not see. Otherwise use {@link #of}. */
  public RequestContext() {}

  public static RequestContext of(HttpRequest<?> request) {
    if (request.getAttribute(ATTRIBUTE).orElse(null) instanceof RequestContext known) {
      return known;
    }
    RequestContext context = new RequestContext();
    request.setAttribute(ATTRIBUTE, context);
    return context;
  }

  /** The id of the request that this thread is serving, if it is serving one. */
  public static Optional<String> currentId() {
    return current().map(RequestContext::id);
  }

  /** Present if this thread is rendering a signed-in page. */
  public static Optional<Viewer> currentViewer() {
    return current().map(context -> context.viewer);
  }

  public void setViewer(Viewer signedIn) {
    viewer = signedIn;
  }

  public static Optional<RequestContext> current() {
    return Optional.ofNullable(SERVING.getIfExists())
        .or(() -> ServerRequestContext.currentRequest().map(RequestContext::of));
  }

  /** Makes this the current request during work that the framework does not run. */
  public <T> T within(Supplier<T> work) {
    RequestContext outer = SERVING.getIfExists();
    SERVING.set(this);
    try {
      return work.get();
    } finally {
      SERVING.set(outer);
    }
  }

  public String id() {
    return id;
  }

  long elapsedNanos() {
    return System.nanoTime() - startedAt;
  }

  public void admit(Object authenticated) {
    caller = authenticated;
  }

  public Optional<Object> caller() {
    return Optional.ofNullable(caller);
  }

  public void markAsPage(String cookie) {
    pageCookie = cookie;
  }

  /**
   * The name of the cookie that authenticates this request; empty unless it is for an HTML page.
   */
  public Optional<String> pageCookie() {
    return Optional.ofNullable(pageCookie);
  }

  public void renew(Cookie cookie) {
    renewed = cookie;
  }

  public Optional<Cookie> renewed() {
    return Optional.ofNullable(renewed);
  }

  public void refuse(Reason reason) {
    refusal = reason;
  }

  Optional<Reason> refusal() {
    return Optional.ofNullable(refusal);
  }
}
