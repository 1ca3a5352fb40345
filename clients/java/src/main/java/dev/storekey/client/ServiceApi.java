package dev.storekey.client;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Calls the routes that take a service key. */
final class ServiceApi {
  static final String ROOT = "/api/v1/service";

  private final Transport transport;
  private final String key;

  private record Page<T>(List<T> items, @Nullable String cursor) {}

  ServiceApi(Transport transport, String serviceKey) {
    this.transport = transport;
    this.key = Arguments.requireText("The service key", serviceKey).strip();
    if (!Arguments.fitsAHeader(key)) {
      throw new IllegalArgumentException("The service key must be one line of ASCII.");
    }
  }

  /** Throws unless the call succeeds. */
  Reply call(String method, String target, @Nullable JsonObject body) {
    HttpRequest.Builder request = request(target);
    if (body == null) {
      request.method(method, HttpRequest.BodyPublishers.noBody());
    } else {
      request
          .header("Content-Type", "application/json")
          .method(method, HttpRequest.BodyPublishers.ofString(body.toJson()));
    }
    Reply reply = Transport.await(transport.send(request.build()));
    if (reply.status() / 100 != 2) {
      throw new StorekeyRefusedException(reply.refusal());
    }
    return reply;
  }

  /** Any server may answer 200, so only a 204 shows that it was done. */
  void delete(String target) {
    Reply reply = call("DELETE", target, null);
    if (reply.status() != 204) {
      throw reply.fromAnotherServer();
    }
  }

  /** The items of a list. A page is fetched only when its first item is asked for. */
  <T> Stream<T> list(
      String path, Map<String, String> filter, String name, Function<JsonObject, T> reader) {
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<T>(Long.MAX_VALUE, Spliterator.ORDERED) {
          private final Queue<T> page = new ArrayDeque<>();
          private @Nullable String cursor;
          private boolean begun;

          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            while (page.isEmpty() && (!begun || cursor != null)) {
              Query query = new Query();
              filter.forEach(query::with);
              Reply reply = call("GET", path + query.with("cursor", cursor), null);
              Page<T> next =
                  reply.read(
                      json ->
                          new Page<>(
                              json.objects(name).stream().map(reader).toList(),
                              json.textOrNull("next_cursor")));
              page.addAll(next.items());
              cursor = next.cursor();
              begun = true;
            }
            if (page.isEmpty()) {
              return false;
            }
            action.accept(page.remove());
            return true;
          }
        },
        /* parallel= */ false);
  }

  /** Copies a download of any size. The time-out covers each wait for more of it. */
  void download(String target, String type, OutputStream to) throws IOException {
    HttpResponse<InputStream> response =
        Transport.await(
            transport.send(request(target).build(), HttpResponse.BodyHandlers.ofInputStream()));
    try (InputStream body = response.body()) {
      Reply.requireNotRedirected(response);
      if (response.statusCode() != 200
          || !response.headers().firstValue("Content-Type").orElse("").startsWith(type)) {
        throw new StorekeyRefusedException(
            new Reply(response, transport.nextPartOf(body)).refusal());
      }
      for (byte[] part = transport.nextPartOf(body);
          part.length > 0;
          part = transport.nextPartOf(body)) {
        to.write(part);
      }
    }
  }

  private HttpRequest.Builder request(String target) {
    return transport.request(target).header("X-API-Key", key);
  }
}
