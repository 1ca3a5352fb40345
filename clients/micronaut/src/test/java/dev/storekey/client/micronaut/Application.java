package dev.storekey.client.micronaut;

import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.server.EmbeddedServer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A running application, and a way to ask it. */
final class Application implements AutoCloseable {
  static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final ApplicationContext context;

  Application(URI storekey, Map<String, String> more) {
    context =
        ApplicationContext.builder()
            .properties(
                Map.of(
                    "storekey.url",
                    storekey,
                    "routes",
                    "right",
                    "orders.resource",
                    Routes.RESOURCE,
                    "micronaut.server.host",
                    "127.0.0.1",
                    "micronaut.server.port",
                    -1))
            .properties(new HashMap<>(more))
            .start();
    context.getBean(EmbeddedServer.class).start();
  }

  HttpRequest.Builder request(String path, String credential) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(context.getBean(EmbeddedServer.class).getURI() + path));
    return credential == null ? request : request.header("Authorization", "Bearer " + credential);
  }

  static HttpResponse<String> send(HttpRequest.Builder request) {
    return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
  }

  /** The body of a success, and otherwise the status, with the code of a problem. */
  String get(String path, String credential) {
    return outcomeOf(request(path, credential));
  }

  static String outcomeOf(HttpRequest.Builder request) {
    HttpResponse<String> reply = send(request);
    Matcher code = Pattern.compile("\"code\":\"(\\w+)\"").matcher(reply.body());
    return reply.statusCode() == 200
        ? reply.body()
        : reply.statusCode() + (code.find() ? " " + code.group(1) : "");
  }

  @Override
  public void close() {
    context.close();
  }
}
