package dev.storekey.upstream;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.network.CallFailures;
import dev.storekey.network.Proxies;
import dev.storekey.network.ProxyServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Another service, reached over HTTP. Each call is limited in time and size, and a failed call
 * throws an {@code upstream_unavailable} refusal.
 */
public final class Upstream {
  /**
   * The limit for the whole exchange. A request's own timeout would not cover a slow response body.
   */
  public static final Duration TIMEOUT = Duration.ofSeconds(4);

  static final int MAX_REPLY_BYTES = 4 * 1024 * 1024;
  private static final int MAX_STRANGERS_BYTES = 16 * 1024;

  private final String name;
  private final Duration timeout;
  private final int maxBytes;
  private final @Nullable Confinement confinement;

  /** A reply of any status. Its body may hold tokens, so {@code toString} omits it. */
  public record Reply(int status, HttpHeaders headers, String body) {
    @Override
    public String toString() {
      return "Reply[" + status + "]";
    }
  }

  /**
   * Holds the client, which is created on first use because that is slow. It follows no redirects,
   * because requests carry secrets.
   */
  private static final class Shared {
    static final HttpClient CLIENT =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();
  }

  /**
   * @param name what to call the service at the start of a sentence
   */
  public Upstream(String name) {
    this(name, TIMEOUT);
  }

  public Upstream(String name, Duration timeout) {
    this(name, timeout, MAX_REPLY_BYTES, null);
  }

  Upstream(String name, Duration timeout, int maxBytes, @Nullable Confinement confinement) {
    this.maxBytes = maxBytes;
    this.name = name;
    this.timeout = timeout;
    this.confinement = confinement;
  }

  /**
   * A service that a customer runs, and that names further addresses to call. A call is made only
   * to the host of {@code home}, or to a public address.
   */
  public static Upstream ofCustomer(String name, URI home) {
    return new Upstream(
        name, TIMEOUT, MAX_REPLY_BYTES, new Confinement(home.getHost(), PublicHosts.BY_DNS));
  }

  /**
   * A host that anybody can name, and whose replies are short. A call is made only to a public
   * address.
   *
   * @param vouchedFor a host that need not be public; null for none
   * @param loopbackToo for development
   */
  public static Upstream ofStranger(String name, @Nullable String vouchedFor, boolean loopbackToo) {
    return new Upstream(
        name,
        TIMEOUT,
        MAX_STRANGERS_BYTES,
        new Confinement(
            requireNonNullElse(vouchedFor, ""),
            loopbackToo ? PublicHosts.OR_LOOPBACK : PublicHosts.BY_DNS));
  }

  /**
   * Whether a call to this address would be refused now. It looks the host up, and calls nothing.
   */
  public boolean forbids(URI address) {
    return confinement != null && confinement.forbids(address);
  }

  /** A path under a base address, which may have a path of its own. */
  public static URI under(URI base, String path) {
    return URI.create(base.toString().replaceFirst("/+$", "") + path);
  }

  public static HttpRequest.Builder postJson(URI address, String json) {
    return HttpRequest.newBuilder(address)
        .header("Content-Type", "application/json")
        .POST(HttpRequest.BodyPublishers.ofString(json));
  }

  /** The body at an address, which must answer 200. */
  public String get(URI address) {
    HttpRequest request = HttpRequest.newBuilder(address).build();
    Reply reply = send(request);
    if (reply.status() != HttpURLConnection.HTTP_OK) {
      throw unavailable("it answered " + reply.status(), failed(request, null));
    }
    return reply.body();
  }

  public Reply send(HttpRequest request) {
    Optional<ProxyServer> proxy = Proxies.installedFor(request.uri());
    CompletableFuture<Reply> call =
        confinement == null || confinement.isOwnHost(request.uri())
            ? start(request, proxy)
            : PinnedCall.start(request, confinement.others(), maxBytes);
    try {
      Reply reply = call.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
      if (proxy.isPresent() && reply.status() == HttpURLConnection.HTTP_PROXY_AUTH) {
        throw unavailable(CallFailures.refusedBy(proxy.get(), reply.status()));
      }
      return reply;
    } catch (TimeoutException e) {
      throw unavailable("it did not answer in time", failed(request, null));
    } catch (ExecutionException e) {
      throw refusalOf(request, requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw unavailable("the call was interrupted", e);
    } finally {
      call.cancel(true);
    }
  }

  /** The body of a reply that must be a 200. */
  public String bodyOf(Reply reply) {
    if (reply.status() != HttpURLConnection.HTTP_OK) {
      throw unavailable("it answered " + reply.status());
    }
    return reply.body();
  }

  public Refusal unavailable(String why) {
    return Reason.UPSTREAM_UNAVAILABLE.because(sentence(why));
  }

  public Refusal unavailable(String why, Throwable cause) {
    return Reason.UPSTREAM_UNAVAILABLE.because(sentence(why), cause);
  }

  /** Cancelling the result ends the exchange. */
  private CompletableFuture<Reply> start(HttpRequest request, Optional<ProxyServer> proxy) {
    HttpRequest sent =
        proxy
            .flatMap(ProxyServer::authorization)
            .map(login -> withProxyLogin(request, login))
            .orElse(request);
    return Shared.CLIENT
        .sendAsync(sent, any -> new BoundedBody(maxBytes))
        .thenApply(
            response -> new Reply(response.statusCode(), response.headers(), response.body()));
  }

  private Refusal refusalOf(HttpRequest request, Throwable failure) {
    URI address = request.uri();
    if (failure instanceof PublicHosts.NotPublic) {
      return Reason.UPSTREAM_UNAVAILABLE.because(
          name
              + " names the host "
              + Confinement.hostOf(address)
              + ", which is neither its own nor at a public address, so it was not called.",
          failed(request, failure));
    }
    if (failure instanceof ReplyTooLong) {
      return Reason.UPSTREAM_UNAVAILABLE.because(
          name + " sent a reply of more than " + maxBytes / 1024 + " KiB.",
          failed(request, failure));
    }
    return unavailable(
        Confinement.explain(failure, address)
            .or(() -> CallFailures.explain(failure, address))
            .orElse("the call failed"),
        failed(request, failure));
  }

  /**
   * The client sends this header to the proxy alone. An {@code Authenticator} would do that too,
   * but would also take over every 401 from the service.
   */
  private static HttpRequest withProxyLogin(HttpRequest request, String login) {
    return HttpRequest.newBuilder(request, (header, value) -> true)
        .header("Proxy-Authorization", login)
        .build();
  }

  /** Names the address for the log. A refusal's detail does not, since any caller may see that. */
  private static IOException failed(HttpRequest request, @Nullable Throwable cause) {
    URI address = request.uri();
    return new IOException(
        request.method()
            + " "
            + address.getScheme()
            + "://"
            + String.valueOf(address.getRawAuthority()).replaceFirst(".*@", "")
            + address.getRawPath(),
        cause);
  }

  private String sentence(String why) {
    return name + " is unavailable: " + why + ". Try again shortly.";
  }
}
