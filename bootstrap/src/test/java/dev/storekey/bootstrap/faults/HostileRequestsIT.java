package dev.storekey.bootstrap.faults;

import static dev.storekey.bootstrap.faults.Wire.head;
import static dev.storekey.bootstrap.harness.Packaged.NODE;
import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SESSION;
import static dev.storekey.bootstrap.harness.Routes.SPA;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Packaged;
import dev.storekey.domain.shared.Text;
import dev.storekey.testing.Race;
import dev.storekey.testing.host.Child;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Oversized, deeply nested and slow requests, to a server with a heap of 256 MiB. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class HostileRequestsIT {
  private static final int MIB = 1024 * 1024;
  private static final String JSON = "Content-Type: application/json";
  private static final String ALIVE = head("GET /health/liveness");
  private static final ExecutorService THREADS = Executors.newCachedThreadPool();

  /**
   * They start first and are judged last, so that the other tests run while they take their time.
   */
  private static final Map<String, CompletableFuture<List<String>>> SLOW = new HashMap<>();

  private static Wire keptAlive;

  private final Merchant acme = Packaged.merchant();
  private final Client session = acme.session("OWNER");
  private final int logged = NODE.log().length();

  @BeforeAll
  static void startTheSlowOnes() {
    keptAlive = new Wire(NODE);
    keptAlive.send(ALIVE);
    assertThat(keptAlive.reply()).startsWith("HTTP/1.1 200");
    slowly("silent", "", "");
    slowly("dripping headers", "GET /health/liveness HTTP/1.1\r\n", "A: b\r\n");
    slowly("a stalled body", head("POST " + SESSION, JSON, "Content-Length: 1000") + "{", "");
    slowly("a dripping body", head("POST " + SESSION, JSON, "Content-Length: 1000"), " ");
    slowly(
        "dripping chunks",
        head("POST " + SESSION, JSON, "Transfer-Encoding: chunked"),
        "1\r\n \r\n");
    slowly(
        "a dripping form",
        head(
            "POST /login",
            "Content-Type: application/x-www-form-urlencoded",
            "Origin: " + NODE.url(),
            "Content-Length: 1000"),
        "a");
    slowly("a body after its refusal", head("POST " + TOKENS, JSON, "Content-Length: 1000"), "");
  }

  @AfterAll
  static void stop() {
    keptAlive.close();
    THREADS.shutdownNow();
  }

  @AfterEach
  void theServerIsWell() {
    session.get(CHECK).is(200);
    assertThat(NODE.log().substring(logged).lines().map(line -> Text.clipped(line, 500)))
        .noneMatch(line -> line.contains("\"ERROR\"") || line.contains("OutOfMemory"));
  }

  @Test
  @Order(1)
  void aHugeBodyIsRefusedBeforeItIsSent() {
    try (Wire wire = new Wire(NODE)) {
      wire.send(head("POST " + SESSION, JSON, "Content-Length: 10000000000"));
      assertThat(wire.reply()).startsWith("HTTP/1.1 413").contains("too_large");
    }
  }

  @ParameterizedTest
  @Order(1)
  @ValueSource(strings = {"chunks", "headers", "address"})
  void whatHasNoEndIsRefusedLongBeforeItCouldFillTheHeap(String part) {
    String filler = "x".repeat(0x4000);
    try (Wire wire = new Wire(NODE)) {
      wire.send(
          Map.of(
                  "chunks",
                  head("POST " + SESSION, JSON, "Transfer-Encoding: chunked"),
                  "headers",
                  "GET / HTTP/1.1\r\nA: ",
                  "address",
                  "GET /")
              .get(part));
      int sent = 0;
      while (sent < 64 * MIB
          && !wire.hasReply()
          && wire.send(part.equals("chunks") ? "4000\r\n" + filler + "\r\n" : filler)) {
        sent += filler.length();
      }
      assertThat(wire.reply())
          .contains("too_large", "X-Request-Id")
          .matches(
              reply ->
                  part.equals("chunks")
                      || reply.toLowerCase(Locale.ROOT).contains("connection: close"));
    }
  }

  @ParameterizedTest
  @Order(1)
  @ValueSource(strings = {"[", "{\"a\":"})
  void aMebibyteOfNestingIsRefusedByEveryReaderOfJson(String opening) {
    String deep = opening.repeat((MIB - 100) / opening.length());

    session.post(acme.settings(), "{\"settings\":{\"a\":" + deep).isInvalid("settings");
    NODE.anyone().post(SESSION, "{\"cognito_token\":" + deep).isInvalid("cognito_token");
    NODE.service()
        .post(SERVICE + "/triggers/cognito", "{\"request\":" + deep)
        .isRefused(400, "invalid_request");
  }

  @Test
  @Order(1)
  void moreUnfinishedBodiesThanFitInMemoryAreShedAndSmallOnesStillPass() {
    String almostAll =
        head("POST " + SESSION, JSON, "Content-Length: " + MIB) + " ".repeat(MIB - 1);
    List<Wire> wires = Stream.generate(() -> new Wire(NODE)).limit(400).toList();
    try {
      wires.forEach(wire -> wire.send(almostAll));
      Merchant.mint(session).get(CHECK).is(200);
      wires.forEach(wire -> wire.send(" "));

      assertThat(wires.stream().map(Wire::reply).map(reply -> Text.clipped(reply, 12)))
          .contains("HTTP/1.1 429")
          .isSubsetOf("HTTP/1.1 400", "HTTP/1.1 408", "HTTP/1.1 429");
    } finally {
      wires.forEach(Wire::close);
    }
    session.post(acme.settings(), Json.of("settings", Json.of("a", "x".repeat(250_000)))).is(200);
  }

  @Test
  @Order(1)
  void manyWholeBodiesAtOnceAreEachAnswered() {
    String keys = IntStream.range(0, 90_000).mapToObj(i -> "\"" + i + "\":0").collect(joining(","));
    String body = "{\"settings\":{" + keys + "}}";

    assertThat(Race.of(100, i -> session.post(acme.settings(), body).status()))
        .isSubsetOf(413, 429);
  }

  @Test
  @Order(1)
  void aClientThatAsksForMoreThanItReadsIsCutOff() {
    try (Wire wire = new Wire(NODE)) {
      wire.send(head("GET /docs/swagger-ui-bundle.js").repeat(1000));
      assertThat(
              Stream.generate(wire::reply)
                  .limit(1000)
                  .takeWhile(reply -> reply.startsWith("HTTP/1.1 200"))
                  .count())
          .isLessThanOrEqualTo(16);
    }
  }

  /** The cookie decoder throws on such a name, so it must never see one. */
  @ParameterizedTest
  @Order(1)
  @ValueSource(strings = {"\0", "\1", "\37"})
  void aCookieNamedByAControlCharacterIsRefused(String name) {
    try (Wire wire = new Wire(NODE)) {
      wire.send(head("POST " + SPA + "/refresh", "Cookie: a=b;" + name + "=c"));
      assertThat(wire.reply()).startsWith("HTTP/1.1 400");
    }
  }

  @Test
  @Order(1)
  void aClientThatLeavesInTheMiddleOfItsBodyIsNoFailureOfOurs() {
    try (Wire wire = new Wire(NODE)) {
      wire.send(head("POST " + SESSION, JSON, "Content-Length: 1000", "Expect: 100-continue"));
      assertThat(wire.reply()).startsWith("HTTP/1.1 100");
      wire.send("{");
    }
    Child.await(
        "its log line", () -> NODE.log().substring(logged).contains("POST " + SESSION + " "));
    assertThat(NODE.log().substring(logged)).contains("POST " + SESSION + " 400");
  }

  @ParameterizedTest
  @Order(2)
  @CsvSource({
    "silent,",
    "dripping headers,408",
    "a stalled body,408",
    "a dripping body,408",
    "dripping chunks,408",
    "a dripping form,408",
    "a body after its refusal,401"
  })
  void aSlowRequestIsRefusedAndItsConnectionClosed(String name, String status) {
    assertThat(SLOW.get(name).join())
        .map(reply -> reply.split(" ", 3)[1])
        .isEqualTo(Stream.ofNullable(status).toList());
  }

  @Test
  @Order(3)
  void aConnectionThatRestsBetweenRequestsOutlivesThem() {
    SLOW.values().forEach(CompletableFuture::join);
    keptAlive.send(ALIVE);

    assertThat(keptAlive.reply()).startsWith("HTTP/1.1 200");
  }

  /** Keeps every reply that comes before the server closes the connection. */
  private static void slowly(String name, String start, String drop) {
    SLOW.put(
        name,
        CompletableFuture.supplyAsync(
            () -> {
              long began = System.nanoTime();
              try (Wire wire = new Wire(NODE)) {
                wire.send(start);
                if (!drop.isEmpty()) {
                  wire.drip(drop);
                }
                List<String> replies =
                    Stream.generate(wire::reply).takeWhile(reply -> !reply.isEmpty()).toList();
                Run.report(
                    "%s: closed after %.1f s".formatted(name, (System.nanoTime() - began) / 1e9));
                return replies;
              }
            },
            THREADS));
  }
}
