package dev.storekey.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.storekey.client.AccountAdmin;
import dev.storekey.client.StorekeyAdmin;
import dev.storekey.client.StorekeyClient;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;

/** One server, and the calls to it that the client does not make. */
final class RunningServer implements AutoCloseable {
  /** It is shared, so that only a JVM's first server waits for its classes. */
  private static @Nullable ServerLoader loader;

  private final URI url;
  private final AutoCloseable server;
  private final String serviceKey;
  private final InstantSource clock;
  private final HttpClient http = plainHttp();

  /** How to remove each legacy key, by its text. */
  private final Map<String, Runnable> legacyKeys = new ConcurrentHashMap<>();

  RunningServer(
      List<String> scopes,
      List<String> resources,
      String serviceKey,
      InstantSource clock,
      BooleanSupplier storeAnswers) {
    Map.Entry<?, ?> started =
        inside(
            () ->
                (Map.Entry<?, ?>)
                    loader()
                        .loadClass("dev.storekey.testkit.server.InMemoryServer")
                        .getMethod(
                            "start",
                            List.class,
                            List.class,
                            String.class,
                            InstantSource.class,
                            BooleanSupplier.class)
                        .invoke(null, scopes, resources, serviceKey, clock, storeAnswers));
    this.url = (URI) started.getKey();
    this.server = (AutoCloseable) started.getValue();
    this.serviceKey = serviceKey;
    this.clock = clock;
  }

  Instant now() {
    return clock.instant();
  }

  URI url() {
    return url;
  }

  StorekeyClient client() {
    return StorekeyClient.builder(url).httpClient(http).build();
  }

  StorekeyAdmin admin() {
    return StorekeyClient.builder(url).httpClient(http).buildAdmin(serviceKey);
  }

  /** Posts JSON, and gives one field of the reply. */
  String post(String path, @Nullable String bearer, Map<String, ?> body, String field) {
    try {
      HttpRequest.Builder request =
          HttpRequest.newBuilder(url.resolve(path))
              .header("Content-Type", "application/json")
              .POST(HttpRequest.BodyPublishers.ofString(JSON.std.asString(body)));
      if (bearer != null) {
        request.header("Authorization", "Bearer " + bearer);
      }
      return String.valueOf(JSON.std.mapFrom(send(request)).get(field));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String newLegacyKeyIn(AccountAdmin account) {
    String key = UUID.randomUUID().toString();
    String id = account.importLegacyKey(key, "Test key", "read_write").keyId();
    legacyKeys.put(key, () -> account.removeLegacyKey(id));
    return key;
  }

  void revoke(String credential) {
    legacyKeys.getOrDefault(credential, () -> endSessionOrToken(credential)).run();
  }

  private void endSessionOrToken(String credential) {
    send(form("/oauth/revoke", "token=" + URLEncoder.encode(credential, UTF_8)));
  }

  HttpRequest.Builder form(String path, String fields) {
    return HttpRequest.newBuilder(url.resolve(path))
        .header("Content-Type", "application/x-www-form-urlencoded")
        .POST(HttpRequest.BodyPublishers.ofString(fields));
  }

  HttpResponse<String> replyTo(HttpRequest.Builder request) {
    return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
  }

  @Override
  public void close() {
    inside(
        () -> {
          server.close();
          return true;
        });
  }

  String send(HttpRequest.Builder request) {
    HttpResponse<String> reply = replyTo(request);
    if (reply.statusCode() / 100 != 2) {
      throw new IllegalStateException(
          "Storekey refused " + reply.uri().getPath() + ": " + reply.body());
    }
    return reply.body();
  }

  /** It has no use for TLS, and loading the JVM's trusted CAs would slow the first call. */
  private static HttpClient plainHttp() {
    try {
      return HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .sslContext(SSLContext.getInstance("TLS"))
          .sslParameters(new SSLParameters())
          .build();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has TLS", e);
    }
  }

  private static synchronized ServerLoader loader() throws IOException, URISyntaxException {
    if (loader == null) {
      loader = new ServerLoader();
      loader.loadBeansAhead();
    }
    return loader;
  }

  /** The server's threads inherit their context class loader from this one. */
  private static <T> T inside(Callable<T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    try {
      thread.setContextClassLoader(loader());
      return work.call();
    } catch (Exception e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      throw cause instanceof IllegalArgumentException wrong
          ? wrong
          : new IllegalStateException("The test kit's Storekey failed", cause);
    } finally {
      thread.setContextClassLoader(outer);
    }
  }
}
