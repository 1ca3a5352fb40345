package dev.storekey.adapters.dynamodb;

import dev.storekey.application.port.store.Store;
import dev.storekey.testing.Samples;
import dev.storekey.testing.host.Dynalite;
import dev.storekey.testing.host.StubServer;
import dev.storekey.upstream.Upstream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.http.apache.ApacheHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.DynamoDbClientBuilder;

/** Stands between a store and dynalite, to see its calls and to make them go wrong. */
final class Wiretap implements AutoCloseable {
  static final URI DYNALITE = URI.create("http://127.0.0.1:" + Dynalite.PORT);
  static final StubServer.Answer FAILURE =
      new StubServer.Answer(500, "{\"__type\":\"InternalServerError\"}");

  final StubServer server = new StubServer();
  final String table = Samples.unique("table-");

  /** Is given each call, and the means to pass it on. */
  volatile BiFunction<StubServer.Request, Supplier<StubServer.Answer>, StubServer.Answer> meddler =
      (call, passOn) -> passOn.get();

  final Store store;

  Wiretap() {
    server.on("/", call -> meddler.apply(call, () -> forward(call)));
    store = open(server.uri("/"), table);
  }

  static Store direct(String table) {
    return open(DYNALITE, table);
  }

  static String actionOf(StubServer.Request call) {
    return call.headers().getFirst("X-Amz-Target").replaceFirst(".*\\.", "");
  }

  @Override
  public void close() {
    store.close();
    server.close();
  }

  static DynamoDbClientBuilder client(URI endpoint) {
    return DynamoDbClient.builder()
        .endpointOverride(endpoint)
        .region(Region.EU_WEST_1)
        .credentialsProvider(() -> AwsBasicCredentials.create("dummy", "dummy"));
  }

  private static Store open(URI endpoint, String table) {
    try {
      return DynamoStore.open(client(endpoint), ApacheHttpClient.builder(), table, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static StubServer.Answer forward(StubServer.Request call) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(DYNALITE).POST(HttpRequest.BodyPublishers.ofString(call.body()));
    for (String header : List.of("X-Amz-Target", "X-Amz-Date", "Authorization", "Content-Type")) {
      request.header(header, call.headers().getFirst(header));
    }
    Upstream.Reply reply = new Upstream("Dynalite").send(request.build());
    return new StubServer.Answer(reply.status(), reply.body());
  }
}
