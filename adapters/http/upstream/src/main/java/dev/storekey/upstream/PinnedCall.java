package dev.storekey.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.apache.http.Header;
import org.apache.http.HttpEntity;
import org.apache.http.HttpHost;
import org.apache.http.HttpResponse;
import org.apache.http.client.methods.HttpUriRequest;
import org.apache.http.client.methods.RequestBuilder;
import org.apache.http.entity.ByteArrayEntity;
import org.apache.http.impl.client.CloseableHttpClient;

/**
 * A call that looks its host up once, and dials the very address that it judged to be public. A
 * second look-up, here or by a proxy, could get another answer from whoever owns the name. It uses
 * Apache's client, because the JDK's always does a look-up of its own.
 */
final class PinnedCall {
  /** A look-up cannot be interrupted, so the caller waits for another thread instead. */
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "pinned-call");
            thread.setDaemon(true);
            return thread;
          });

  private PinnedCall() {}

  /** Cancelling the result closes the connection. */
  static CompletableFuture<Upstream.Reply> start(
      HttpRequest request, PublicHosts hosts, int maxBytes) {
    HttpUriRequest sent = withoutHost(request);
    CompletableFuture<Upstream.Reply> reply = new CompletableFuture<>();
    THREADS.execute(
        () -> {
          try {
            reply.complete(send(sent, request.uri(), hosts, maxBytes));
          } catch (IOException | RuntimeException e) {
            reply.completeExceptionally(e);
          }
        });
    CompletableFuture<?> unused = reply.whenComplete((any, failure) -> sent.abort());
    return reply;
  }

  private static Upstream.Reply send(
      HttpUriRequest request, URI url, PublicHosts hosts, int maxBytes) throws IOException {
    InetAddress address = hosts.addressOf(url.getHost());
    String literal =
        address instanceof Inet6Address
            ? "[" + address.getHostAddress() + "]"
            : address.getHostAddress();
    try (CloseableHttpClient client = PinnedClients.forCallTo(url)) {
      return replyOf(
          client.execute(new HttpHost(literal, url.getPort(), url.getScheme()), request), maxBytes);
    }
  }

  /** The host's name is left only in the {@code Host} header, where nothing looks it up. */
  private static HttpUriRequest withoutHost(HttpRequest request) {
    URI url = request.uri();
    URI ascii = URI.create(url.toASCIIString());
    String query = ascii.getRawQuery() == null ? "" : "?" + ascii.getRawQuery();
    RequestBuilder builder =
        RequestBuilder.create(request.method())
            // A path that began with two slashes would be read as a host.
            .setUri(ascii.getRawPath().replaceFirst("^/*", "/") + query)
            .setHeader("Host", url.getHost() + (url.getPort() == -1 ? "" : ":" + url.getPort()));
    request
        .headers()
        .map()
        .forEach((name, values) -> values.forEach(value -> builder.addHeader(name, value)));
    request
        .bodyPublisher()
        .ifPresent(body -> builder.setEntity(new ByteArrayEntity(RequestBody.bytesOf(body))));
    return builder.build();
  }

  private static Upstream.Reply replyOf(HttpResponse response, int maxBytes) throws IOException {
    HttpEntity entity = response.getEntity();
    // The stream is closed with the client. Closing it here would first read it to its end.
    byte[] body = entity == null ? new byte[0] : entity.getContent().readNBytes(maxBytes + 1);
    if (body.length > maxBytes) {
      throw new ReplyTooLong();
    }
    HttpHeaders headers =
        HttpHeaders.of(
            Stream.of(response.getAllHeaders())
                .collect(
                    groupingBy(
                        header -> header.getName().toLowerCase(Locale.ROOT),
                        mapping(Header::getValue, toList()))),
            (name, value) -> true);
    return new Upstream.Reply(
        response.getStatusLine().getStatusCode(), headers, new String(body, UTF_8));
  }
}
