package dev.storekey.adapters.web.http.context;

import dev.storekey.adapters.web.http.config.TrustedProxies;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.PlatformCaller;
import dev.storekey.domain.access.RefusalNotes;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.federation.Provisioner;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.context.ServerRequestContext;
import io.micronaut.http.cookie.Cookie;
import io.netty.util.concurrent.FastThreadLocal;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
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

  private final PageContext page = new PageContext();
  private @Nullable Object caller;
  private @Nullable Refusal refusal;
  private @Nullable String serviceKey;
  private @Nullable Policy policy;
  private final HttpHeaders headers;
  private final Supplier<InetSocketAddress> peer;
  private @Nullable Cookie renewed;

  /** For a request that the framework does not see. Otherwise use {@link #of}. */
  public RequestContext(HttpHeaders headers, Supplier<InetSocketAddress> peer) {
    this.headers = headers;
    this.peer = peer;
  }

  public static RequestContext of(HttpRequest<?> request) {
    if (request.getAttribute(ATTRIBUTE).orElse(null) instanceof RequestContext known) {
      return known;
    }
    RequestContext context = new RequestContext(request.getHeaders(), request::getRemoteAddress);
    request.setAttribute(ATTRIBUTE, context);
    return context;
  }

  /**
   * The policy that this thread's request has had so far, which is {@code latest} if it has had
   * none.
   */
  public static Policy samePolicyAsBefore(Policy latest) {
    RequestContext context = current().orElse(null);
    if (context == null) {
      return latest;
    }
    if (context.policy == null) {
      context.policy = latest;
    }
    return context.policy;
  }

  /** What tells this request's log lines from those of others, by field. */
  public Map<String, String> logIds() {
    Map<String, String> ids = new LinkedHashMap<>(Map.of("request_id", id));
    CallerIds.traceIdIn(headers).ifPresent(trace -> ids.put("trace_id", trace));
    CallerIds.requestIdIn(headers).ifPresent(theirs -> ids.put("caller_request_id", theirs));
    return ids;
  }

  public Device deviceBehind(TrustedProxies proxies) {
    return proxies.deviceOf(headers, peer.get());
  }

  public void noteServiceKey(PlatformCaller holder) {
    serviceKey = holder.keyName().orElse(null);
  }

  @Nullable String serviceKey() {
    return serviceKey;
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

  public PageContext page() {
    return page;
  }

  public void renew(Cookie cookie) {
    renewed = cookie;
  }

  public Optional<Cookie> renewed() {
    return Optional.ofNullable(renewed);
  }

  public void refuse(Refusal refused) {
    refusal = refused;
  }

  Optional<Refusal> refusal() {
    return Optional.ofNullable(refusal);
  }

  /** The id of the account that the request is for, if that has come to be known. */
  public @Nullable String account() {
    if (caller instanceof Actor actor) {
      return actor.tenant().accountId().value();
    }
    if (caller instanceof Person person && person.session() != null) {
      return person.session().tenant().accountId().value();
    }
    if (caller instanceof Provisioner provider) {
      return provider.account().id().value();
    }
    return refusal == null ? null : refusal.notes().get(RefusalNotes.ACCOUNT);
  }
}
