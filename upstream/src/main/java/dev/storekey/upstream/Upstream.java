package dev.storekey.upstream;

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
import java.net.http.HttpResponse;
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

  private static final int MAX_REPLY_BYTES = 4 * 1024 * 1024;

  private final String name;
  private final Duration timeout;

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
    this.name = name;
    this.timeout = timeout;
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
    HttpRequest sent =
        proxy
            .flatMap(ProxyServer::authorization)
            .map(login -> withProxyLogin(request, login))
            .orElse(request);
    CompletableFuture<HttpResponse<String>> call =
        Shared.CLIENT.sendAsync(sent, any -> new BoundedBody(MAX_REPLY_BYTES));
    try {
      HttpResponse<String> response = call.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
      if (proxy.isPresent() && response.statusCode() == HttpURLConnection.HTTP_PROXY_AUTH) {
        throw unavailable(CallFailures.refusedBy(proxy.get(), response.statusCode()));
      }
      return new Reply(response.statusCode(), response.headers(), response.body());
    } catch (TimeoutException e) {
      throw unavailable("it did not answer in time", failed(request, null));
    } catch (ExecutionException e) {
      throw unavailable(
          CallFailures.explain(e, request.uri()).orElse("the call failed"), failed(request, e));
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
