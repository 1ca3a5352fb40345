package dev.storekey.bootstrap.faults;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Cable;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Routes;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.domain.account.SelfServe;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.Samples;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.TestPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * One tenant does all that could take a server's memory, disk or connections, while another goes on
 * working. The server has the heap that ships, and exits if it runs out.
 */
class NoisyNeighbourIT {
  private static final int TIMES = Run.size(1, 10);

  /** Each of these is a page of the largest settings. The short run has just enough for a queue. */
  private static final int LARGE_PAGES = Run.size(12, 500);

  private static final long HISTORY_BYTES = (long) Run.size(12, 50) << 20;

  private final Node node = Node.serving(Shared.ISSUER).packaged("-XX:+ExitOnOutOfMemoryError");
  private Merchant noisy;
  private String sub;
  private Client owner;
  private Client browser;
  private List<String> shops;
  private QuietTenant quiet;

  @AfterEach
  void stop() {
    node.close();
  }

  @Test
  void onTheEmbeddedStore() throws IOException {
    node.onSqlite().start();
    makeNoise("embedded", any -> {});
  }

  @Test
  @Tag("long")
  void onPostgres() throws IOException {
    try (Cable cable = new Cable(TestPostgres.PORT)) {
      node.set("STOREKEY_STORE", "postgres")
          .set("STOREKEY_DATABASE_URL", TestPostgres.url(cable.port(), TestPostgres.newDatabase()))
          .set("STOREKEY_KEY_FILE", node.folder.resolve("keys.json").toString());
      assertThat(node.run("keys", "init").exitCode()).isZero();
      node.start();
      makeNoise("PostgreSQL", cable::delayBy);
    }
  }

  private void makeNoise(String store, Consumer<Duration> distance) throws IOException {
    noisy = new Merchant(node, Shared.ISSUER);
    sub = noisy.join("OWNER");
    owner = noisy.sessionOf(sub);
    browser =
        node.anyone()
            .with("Cookie", "__sft_session=" + owner.credential())
            .with("Origin", node.url());
    try (QuietTenant other = new QuietTenant(node)) {
      quiet = other;
      Run.report(store + ":");
      opensLargeSettings();
      distance.accept(Duration.ofMillis(20));
      floods(
          "writes",
          80 * TIMES,
          owner,
          "POST " + noisy.settings() + "?theme_id=small",
          "{\"settings\":{}}");
      distance.accept(Duration.ZERO);
      fillsItsHistory();
      assertThat(
              floods(
                  "exports that are not read",
                  36 * TIMES,
                  browser,
                  "POST /export",
                  "account=" + noisy.id))
          .containsEntry(200, 2L);
      listsWideTokens();
      if (Run.LONG) {
        makesAllThatItMay();
      }
      hangsUp();
      quiet.goesOn();
      Run.report("  All " + quiet.rounds() + " rounds of the other tenant succeeded.");
    }
    assertThat(node.log()).doesNotContain("OutOfMemory", "\"ERROR\"");
  }

  private void opensLargeSettings() throws IOException {
    owner.post(noisy.settings(), "{\"settings\":" + settingsOf(0) + "}").is(200);
    owner.post(noisy.settings() + "?theme_id=7", "{\"settings\":" + settingsOf(1) + "}").is(200);
    owner.post(noisy.settings(), "{\"settings\":" + settingsOf(2) + "}").is(200);
    node.service().put(noisy.path + "/shops/" + noisy.shop, Json.of("public", true)).is(200);
    String editor = "/editor?shop=" + noisy.shop + "&theme=7";

    floods("editor pages", LARGE_PAGES, browser, "GET " + editor, null);
    floods(
        "reviews",
        2 * LARGE_PAGES,
        browser,
        "POST " + editor,
        "do=deploy&base=1&account=" + noisy.id);
    floods(
        "comparisons", LARGE_PAGES, browser, "GET /editor?shop=" + noisy.shop + "&version=2", null);
    floods(
        "public reads",
        2 * LARGE_PAGES,
        node.anyone(),
        "GET /api/v1/public/shops/" + noisy.shop + "/settings",
        null);
  }

  private void fillsItsHistory() {
    node.service().put(noisy.path + "/limits", Json.of("history_bytes", HISTORY_BYTES)).is(200);
    untilRefused("history_bytes", () -> owner.post(noisy.settings() + "/versions/1/restore", null));
    assertThat(node.service().get(noisy.path + "/limits").json().get("history_bytes_used").asLong())
        .isBetween(HISTORY_BYTES - 256 * 1024, HISTORY_BYTES);
  }

  private void listsWideTokens() throws IOException {
    shops =
        IntStream.range(0, 500)
            .mapToObj(i -> "a-shop-with-a-long-name-" + i + "." + noisy.shop)
            .toList();
    node.service()
        .post(
            Routes.SERVICE + "/imports",
            Json.of(
                "rows",
                shops.stream()
                    .map(shop -> Json.of("line", 1, "account_id", noisy.id, "shop", shop))
                    .toList()))
        .is(200);
    IntStream.range(0, 100 * TIMES).parallel().forEach(any -> Merchant.mint(owner, "shops", shops));

    Reply page = owner.get(Routes.TOKENS + "?limit=1000").is(200);
    assertThat(page.body().length()).isBetween(700_000, 1_400_000);
    floods("lists of tokens", 8 * TIMES, owner, "GET " + Routes.TOKENS + "?limit=1000", null);
    floods("pages of tokens", 8 * TIMES, browser, "GET /tokens?limit=1000", null);
    node.anyone()
        .postForm(
            "/oauth/device_authorization",
            "client_id=storekey-cli&shops=" + String.join("+", shops))
        .is(400);
  }

  private void makesAllThatItMay() throws IOException {
    untilRefused("tokens", () -> owner.post(Routes.TOKENS, Json.of("name", "ci")));
    untilRefused("invites", () -> owner.post("/tenants/invite", Json.of("group", noisy.id)));
    floods("pages for removing their holder", 8, browser, "GET /team/remove?sub=" + sub, null);

    // A self-serve workspace meets this limit sooner.
    String sandbox = SelfServe.workspaceOf(new UserId(sub)).value();
    node.service()
        .post(
            Routes.SERVICE + "/imports",
            Json.of(
                "rows",
                List.of(
                    Json.of(
                        "line",
                        1,
                        "account_id",
                        sandbox,
                        "shop",
                        "own." + noisy.shop,
                        "sub",
                        "stranger",
                        "role",
                        "OWNER"))))
        .is(200);
    Client stranger =
        node.anyone()
            .as(Merchant.logIn(node, Shared.ISSUER.accessToken("stranger")).text("session_jwt"));
    untilRefused(
        "themes",
        () ->
            stranger.post(
                Routes.SHOPS + "/own." + noisy.shop + "/settings?theme_id=" + Samples.unique("t"),
                "{\"settings\":{}}"));

    String other = noisy.join("MEMBER", shops.toArray(String[]::new));
    Client oldest = noisy.sessionOf(other);
    IntStream.range(0, Session.MAX_PER_MEMBER).parallel().forEach(any -> noisy.sessionOf(other));
    noisy.sessionOf(other);
    oldest.get(Routes.ME).isRefused(401, "credential_revoked");
    floods(
        "logins by a member of 500 shops and 1,000 sessions",
        80,
        node.anyone(),
        "POST " + Routes.SESSION,
        Json.write(
            Json.of("cognito_token", Shared.ISSUER.accessToken(other), "account_id", noisy.id)));
  }

  /** Whatever its abandoned requests held comes back. */
  private void hangsUp() throws IOException {
    new Flood(10, browser, "GET /editor?shop=" + noisy.shop + "&theme=7", null).close();
    new Flood(
            20,
            owner.with("Content-Type", "application/json").with("Content-Length", "1000"),
            "POST " + Routes.TOKENS,
            null)
        .close();
    new Flood(4, browser, "POST /export", "account=" + noisy.id).close();

    Child.await(
        "room for two exports",
        () -> {
          try (Flood exports = new Flood(2, browser, "POST /export", "account=" + noisy.id)) {
            return exports.statuses().equals(Map.of(200, 2L));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    Child.await(
        "room for a page",
        () -> browser.get("/editor?shop=" + noisy.shop + "&theme=7").status() == 200);
    Child.await("room for a request", () -> owner.get(Routes.ME).status() == 200);
  }

  private Map<Integer, Long> floods(String what, int count, Client caller, String head, String body)
      throws IOException {
    try (Flood flood = new Flood(count, caller, head, body)) {
      quiet.goesOn();
      Map<Integer, Long> statuses = flood.statuses();
      quiet.goesOn();
      Run.report(
          "  "
              + count
              + " "
              + what
              + " at once: "
              + statuses
              + "; the other tenant's slowest round took "
              + quiet.slowestMillis()
              + " ms");
      assertThat(statuses.keySet()).as(what).isSubsetOf(200, 429).contains(200);
      return statuses;
    }
  }

  private void untilRefused(String quota, Supplier<Reply> request) {
    int made = 0;
    Reply reply = request.get();
    while (reply.status() < 300) {
      made++;
      reply = request.get();
    }
    assertThat(reply.isRefused(409, "quota_exceeded").text("quota")).isEqualTo(quota);
    Run.report(
        "  "
            + quota
            + " was exceeded after "
            + made
            + " more requests; the other tenant's slowest round took "
            + quiet.slowestMillis()
            + " ms");
  }

  /** About 250 KB of the kind that takes the most memory: many short keys. */
  private static String settingsOf(int value) {
    return IntStream.range(0, 31_000)
        .mapToObj(i -> "\"" + Integer.toString(i, 36) + "\":" + value)
        .collect(joining(",", "{", "}"));
  }
}
