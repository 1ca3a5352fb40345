package dev.storekey.bootstrap.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.adapters.sql.postgres.PostgresInspection;
import dev.storekey.bootstrap.harness.Cluster;
import dev.storekey.bootstrap.harness.GitHubScanner;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.Dynalite;
import dev.storekey.testing.host.StubServer;
import dev.storekey.testing.host.TestPostgres;
import dev.storekey.testing.standin.SecretsManagerStub;
import dev.storekey.testing.standin.StandInProvider;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class DoctorIT {
  @AutoClose private final StandInProvider provider = new StandInProvider();
  @AutoClose private final StubServer platform = new StubServer();
  @AutoClose private final SecretsManagerStub secrets = new SecretsManagerStub();
  @AutoClose private final Node node = Node.serving(provider);

  @Test
  void itChangesNothingBeforeTheFirstStartOrBesideARunningServer() {
    assertThat(node.packaged().diagnosis(0))
        .contains("register " + node.url() + "/auth/callback", "the first start will make it")
        .endsWith("Nothing failed.\n");
    assertThat(node.folder).isEmptyDirectory();

    node.start();
    assertThat(node.diagnosis(0)).contains("its tables are up to date");
  }

  @Test
  void itHasALineForEachThingThatTheSettingsNameAndNoSecret() throws SQLException {
    String database = TestPostgres.newDatabase();
    withPlatform()
        .set("STOREKEY_STORE", "postgres")
        .set("STOREKEY_DATABASE_URL", TestPostgres.url(TestPostgres.PORT, database));

    String report = node.diagnosis(0);

    assertThat(subjects("ok", report))
        .containsExactly(
            "Settings",
            "Discovery",
            "Provider's keys",
            "Clock",
            "Client",
            "Store",
            "Store's rights",
            "Key ring",
            "Controller",
            "Cell EU",
            "CI issuer " + provider.server.url(),
            "Secret scanning",
            "Blocked domains");
    assertThat(report)
        .doesNotContain(StandInProvider.CLIENT_SECRET, TestPostgres.PASSWORD, Node.SERVICE_KEY);
    assertThat(
            PostgresInspection.of(new Secret(TestPostgres.url(TestPostgres.PORT, database)))
                .summary())
        .endsWith("the first start will make its tables");
  }

  @Test
  void inAnOutageEachThingFailsInOneLineThatNamesItsSetting() {
    withPlatform()
        .set("STOREKEY_STORE", "postgres")
        .set("STOREKEY_DATABASE_URL", "postgres://u:hunter2@127.0.0.1:" + Child.freePort() + "/db")
        .set("STOREKEY_BLOCKED_DOMAINS_FILE", "missing");
    provider.close();
    platform.close();
    secrets.close();

    String report = node.diagnosis(2);

    assertThat(failures(report))
        .satisfiesExactly(
            line("Discovery", "no connection", "STOREKEY_OIDC_ISSUER"),
            line("Store", "STOREKEY_DATABASE_URL", "refused"),
            line("Key ring", "STOREFRONT_SESSION_SIGNING_KEY_NAME", "cannot be read"),
            line("Controller", "no connection", "CONTROLLER_BASE_URL"),
            line("Cell EU", "STOREKEY_LEGACY_KEY_SECRET_NAME", "cannot be read"),
            line("CI issuer", "no connection", "STOREKEY_CI_ISSUERS"),
            line("Secret scanning", "no connection", "STOREKEY_GITHUB_SCANNING_KEYS_URL"),
            line("Blocked domains", "STOREKEY_BLOCKED_DOMAINS_FILE", "cannot be read"));
    assertThat(report).endsWith("8 failed.\n").doesNotContain("hunter2");
  }

  @Test
  void aThingThatAnswersButIsSetUpWronglyFailsWithTheCause() {
    withPlatform()
        .set("STOREKEY_OIDC_CLIENT_SECRET", "hunter2")
        .set("STOREFRONT_SESSION_SIGNING_KEY_NAME", "another")
        .set("STOREKEY_CI_ISSUERS", provider.server.url() + "/")
        .set("STOREKEY_STORE", "dynamodb")
        .set("STOREKEY_DYNAMODB_TABLE", "missing")
        .set("STOREKEY_DYNAMODB_ENDPOINT", "http://127.0.0.1:" + Dynalite.PORT);
    provider.server.on("/keys", 200, "{\"keys\":[]}");
    platform.on("/account/memberships", 404, "");
    platform.on("/account/key/validate", 403, "{\"message\":\"Forbidden\"}");

    String report = node.diagnosis(2);

    assertThat(failures(report))
        .satisfiesExactly(
            line("Provider's keys", "HS256"),
            line("Client", "invalid_client", "STOREKEY_OIDC_CLIENT_SECRET"),
            line("Store", "STOREKEY_DYNAMODB_TABLE", "no such table"),
            line("Key ring", "storekey keys init"),
            line("Controller", "404", "CONTROLLER_BASE_URL"),
            line("Cell EU", "refused Storekey's AWS signature"),
            line("CI issuer", "names the issuer", "expects", "STOREKEY_CI_ISSUERS"));
    assertThat(report).doesNotContain("hunter2");
  }

  @Test
  void aClientIsPassedOnlyIfTheProviderObjectsToTheCodeAlone() {
    provider.server.on("/token", 401, "{\"error\":\"access_denied\"}");
    assertThat(failures(node.diagnosis(2)))
        .satisfiesExactly(line("Client", "STOREKEY_OIDC_CLIENT_SECRET"));

    provider.server.on("/token", 400, "{\"error\":\"invalid_request\"}");
    assertThat(node.diagnosis(0)).contains("note  Client: its id and secret are unconfirmed");
  }

  @Test
  void aHostsVariableThatCannotBeUsedFailsHereAndOnlyWarnsTheServer() {
    node.packaged()
        .set("https_proxy", "socks5://ada:hunter2@127.0.0.1:1")
        .set("SSL_CERT_FILE", "missing");

    assertThat(failures(node.diagnosis(2)))
        .satisfiesExactly(line("https_proxy", "SOCKS"), line("SSL_CERT_FILE", "cannot be read"));
    assertThat(node.start().log().lines().filter(each -> each.contains("WARN")))
        .satisfiesExactly(
            line("https_proxy", "It is ignored"), line("SSL_CERT_FILE", "It is ignored"));
    assertThat(node.log()).doesNotContain("hunter2");
  }

  @Test
  void aClockThatIsFarFromTheProvidersFails() throws IOException {
    // The JDK's server always sends the present time, so this one is written by hand.
    try (ServerSocket ahead = new ServerSocket(0, 8, InetAddress.getLoopbackAddress())) {
      String issuer = "http://127.0.0.1:" + ahead.getLocalPort();
      provider.discovery.put("issuer", issuer);
      new Thread(() -> answerFromTheFuture(ahead)).start();

      assertThat(failures(node.set("STOREKEY_OIDC_ISSUER", issuer).diagnosis(2)))
          .satisfiesExactly(line("Clock", "s behind the provider", "NTP"));
    }
  }

  @Test
  void aSettingThatIsWrongIsTheOnlyLine() {
    assertThat(node.set("STOREKEY_SESSION_TTL", "2h\u200B").diagnosis(2).lines())
        .satisfiesExactly(
            line("FAIL  Settings", "STOREKEY_SESSION_TTL", "U+200B"), line("1 failed."));
  }

  private Node withPlatform() {
    secrets.define("ring", KeyRing.generate().document().reveal());
    secrets.define("3des", "0123456789abcdefghijklmn");
    platform.on("/account/memberships", 401, "");
    platform.on("/account/key/validate", 401, "{\"valid\":false}");
    return node.set(Cluster.using(secrets))
        .set("STOREFRONT_SESSION_SIGNING_KEY_NAME", "ring")
        .set("STOREKEY_DIRECTORY", "controller")
        .set("CONTROLLER_BASE_URL", platform.url())
        .set("STOREKEY_LEGACY_KEY_SECRET_NAME", "3des")
        .set("STOREKEY_CELLS_EU_URL", platform.url())
        .set("STOREKEY_CI_ISSUERS", provider.server.url())
        .set("STOREKEY_GITHUB_SCANNING_KEYS_URL", GitHubScanner.publishKeyOn(platform))
        .set(
            "STOREKEY_BLOCKED_DOMAINS_FILE",
            Child.write(node.folder.resolve("blocked"), "a.test\n").toString());
  }

  private void answerFromTheFuture(ServerSocket server) {
    String date =
        DateTimeFormatter.RFC_1123_DATE_TIME.format(
            Instant.now().plusSeconds(600).atOffset(ZoneOffset.UTC));
    while (!server.isClosed()) {
      try (Socket call = server.accept()) {
        new BufferedReader(new InputStreamReader(call.getInputStream(), UTF_8))
            .lines()
            .takeWhile(line -> !line.isEmpty())
            .forEach(line -> {});
        call.getOutputStream()
            .write(
                ("HTTP/1.0 200 OK\r\nDate: " + date + "\r\n\r\n" + Json.write(provider.discovery))
                    .getBytes(UTF_8));
      } catch (IOException e) {
        return;
      }
    }
  }

  private static List<String> failures(String report) {
    return report.lines().filter(line -> line.startsWith("FAIL")).toList();
  }

  private static Stream<String> subjects(String verdict, String report) {
    return report
        .lines()
        .filter(line -> line.startsWith(verdict))
        .map(line -> line.substring(6, line.indexOf(": ")));
  }

  private static ThrowingConsumer<String> line(String... parts) {
    return line -> assertThat(line).containsSubsequence(parts);
  }
}
