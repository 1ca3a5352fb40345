package dev.storekey.adapters.web.http;

import dev.storekey.domain.shared.Reason;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.context.ServerRequestContext;
import io.micronaut.http.cookie.Cookie;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** What has been learnt about one request so far, for its route, its metrics and its log lines. */
public final class Exchange {
  static final String REQUEST_ID = "X-Request-Id";

  private static final String ATTRIBUTE = "storekey.exchange";

  private final long startedAt = System.nanoTime();

  /** Always our own. One that the client offered could be anything, a secret included. */
  private final String id = newId();

  private @Nullable Object caller;
  private @Nullable Reason refusal;
  private @Nullable String pageCookie;
  private @Nullable String accountName;
  private @Nullable Cookie renewed;

  private Exchange() {}

  static String newId() {
    return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
  }

  static Exchange of(HttpRequest<?> request) {
    if (request.getAttribute(ATTRIBUTE).orElse(null) instanceof Exchange known) {
      return known;
    }
    Exchange exchange = new Exchange();
    request.setAttribute(ATTRIBUTE, exchange);
    return exchange;
  }

  /** The id of the request that this thread is serving, if it is serving one. */
  public static Optional<String> currentId() {
    return current().map(Exchange::id);
  }

  /** The name of the account that the page which this thread is drawing is for. */
  public static Optional<String> currentAccountName() {
    return current().map(exchange -> exchange.accountName);
  }

  void inAccountNamed(String name) {
    accountName = name;
  }

  static Optional<Exchange> current() {
    return ServerRequestContext.currentRequest().map(Exchange::of);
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

  void markAsPage(String cookie) {
    pageCookie = cookie;
  }

  /** If this is a page, the cookie that its caller is in. */
  Optional<String> pageCookie() {
    return Optional.ofNullable(pageCookie);
  }

  void renew(Cookie cookie) {
    renewed = cookie;
  }

  Optional<Cookie> renewed() {
    return Optional.ofNullable(renewed);
  }

  void refuse(Reason reason) {
    refusal = reason;
  }

  Optional<Reason> refusal() {
    return Optional.ofNullable(refusal);
  }
}
