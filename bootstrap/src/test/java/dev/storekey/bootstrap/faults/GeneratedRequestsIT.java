package dev.storekey.bootstrap.faults;

import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.ApiDocument;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Cluster;
import dev.storekey.bootstrap.harness.GitHubScanner;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.domain.shared.Text;
import dev.storekey.testing.Samples;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.Dynalite;
import dev.storekey.testing.host.StubServer;
import dev.storekey.testing.host.TestPostgres;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Requests made from the API's document, on a server of their own, since some change all of it. */
class GeneratedRequestsIT {
  private static final int MUTATIONS_PER_OPERATION = Run.size(3, 60);
  private static final List<String> OPERATIONS =
      ApiDocument.operations().stream().sorted().toList();

  private final Random random = new Random(Run.SEED);
  private final Map<Integer, Integer> statuses = new TreeMap<>();
  private final List<String> findings = new ArrayList<>();

  static List<String> stores() {
    return Run.LONG ? List.of("embedded", "postgres", "dynamodb") : List.of("embedded");
  }

  @ParameterizedTest
  @MethodSource("stores")
  void noRequestGetsAFailureOrAReplyThatTheDocumentDoesNotDescribe(String store) {
    try (StubServer shopify = new StubServer();
        Node node = node(store, shopify).start()) {
      Examples examples = new Examples(node);
      for (String operation : OPERATIONS) {
        Draft plain = new Draft(operation, examples, random, 0);
        if (judge(plain) >= 300) {
          findings.add("Never passes, so add what it needs to Examples: " + plain);
        }
        examples =
            operation.matches(".*(reset|legacy|DELETE.*settings).*")
                ? new Examples(node)
                : examples;
      }
      for (int round = 0; round < MUTATIONS_PER_OPERATION; round++) {
        // One account for a whole round, so that reads meet whatever odd things were written.
        examples = new Examples(node);
        List<String> shuffled = new ArrayList<>(OPERATIONS);
        Collections.shuffle(shuffled, random);
        for (String operation : shuffled) {
          Draft draft = new Draft(operation, examples, random, 0.4);
          for (int times = Run.pick(random, List.of(0, 1, 1, 1, 1, 1, 2, 2)); times > 0; times--) {
            Mutations.spoil(draft, examples, random);
          }
          judge(draft);
        }
      }

      Run.report(
          "%s, %d operations, replies by status: %s".formatted(store, OPERATIONS.size(), statuses));
      assertThat(findings).isEmpty();
      assertThat(statuses).containsKeys(200, 201, 204, 400, 401, 403, 404);
      assertThat(node.log().lines()).noneMatch(line -> line.contains("ERROR"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      500 | {"status":500,"title":"x","code":"internal_error","detail":"x"} | Failed
      200 | {"status":"DOWN"}                                               | Not as described
      200 | {"status":"UP","secret":1}                                      | Not as described
      202 | {"status":"UP"}                                                 | Not as described
      """)
  void aServerThatMisbehavesIsFoundOut(int status, String body, String finding) {
    try (StubServer server = new StubServer()) {
      server.onRaw(
          "/health",
          exchange -> {
            exchange.getResponseHeaders().set("X-Request-Id", "1");
            exchange
                .getResponseHeaders()
                .set(
                    "Content-Type",
                    status == 500 ? "application/problem+json" : "application/json");
            exchange.sendResponseHeaders(status, body.length());
            exchange.getResponseBody().write(body.getBytes(UTF_8));
            exchange.close();
          });
      Draft draft = new Draft("GET /health/liveness", new Examples(NODE), random, 0);
      draft.caller = new Client(server.url());
      judge(draft);
    }

    assertThat(findings).singleElement().asString().startsWith(finding);
  }

  /** Returns the status. */
  private int judge(Draft draft) {
    Reply reply;
    try {
      reply = draft.send();
    } catch (AssertionError | UncheckedIOException e) {
      findings.add("Not as described: " + draft + ": " + Text.clipped(e.toString(), 500));
      return 0;
    }
    statuses.merge(reply.status(), 1, Integer::sum);
    if (reply.status() >= 500 || reply.header("X-Request-Id") == null) {
      findings.add("Failed with " + reply.status() + ": " + draft + ": " + reply.body());
    } else if (reply.status() < 300 && draft.breaksItsSchema()) {
      findings.add("Passed against its schema: " + draft);
    }
    return reply.status();
  }

  /** Only {@code dev} makes a table. Every shop's calls go to the stub, whatever its domain. */
  private static Node node(String store, StubServer shopify) {
    Node node =
        Node.dev()
            .set("STOREKEY_OIDC_ISSUER", ISSUER.url())
            .set("STOREKEY_OIDC_CLIENT_ID", Issuer.CLIENT_ID)
            .set("STOREKEY_PASSWORD_LOGIN", "cognito")
            .set("STOREKEY_SHOPIFY_URL", shopify.url() + "/{shop}")
            .set("STOREKEY_CI_ISSUERS", ISSUER.url())
            .set("STOREKEY_GITHUB_SCANNING_KEYS_URL", GitHubScanner.publishKeyOn(ISSUER.server))
            .set(
                "STOREKEY_POLICY_FILE",
                Child.ROOT.resolve("examples/gateway/policy.yaml").toString())
            .set("STOREKEY_STORE", store);
    return switch (store) {
      case "postgres" ->
          node.set(
              "STOREKEY_DATABASE_URL",
              TestPostgres.url(TestPostgres.PORT, TestPostgres.newDatabase()));
      case "dynamodb" ->
          node.set(Cluster.AWS_IDENTITY)
              .set("STOREKEY_DYNAMODB_TABLE", Samples.unique("table-"))
              .set("STOREKEY_DYNAMODB_ENDPOINT", "http://127.0.0.1:" + Dynalite.PORT);
      default -> node;
    };
  }
}
