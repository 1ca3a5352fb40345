package dev.storekey.interop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.PrivateCa;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Keycloak in production mode, over TLS from a private CA, with a main realm that keeps its
 * defaults.
 */
final class Keycloak implements AutoCloseable {
  static final String CLIENT_ID = "storekey";
  static final String CLIENT_SECRET = "a secret:/+";
  static final String PASSWORD = "test-only-password";

  private static final Path ARCHIVE =
      Path.of("target/dependency/keycloak-quarkus-dist.tar.gz").toAbsolutePath();

  final String url = "https://localhost:" + Child.freePort();

  /** Only the test's own calls, as the administrator, come in here. */
  private final int adminPort = Child.freePort();

  private final Child process;

  /** Each person's name is also their {@code sub}. All have a verified address but "unverified". */
  Keycloak(String storekey, String... people) throws IOException {
    Path home = Child.newFolder();
    assertThat(
            new Child(
                    home,
                    Map.of(),
                    List.of("tar", "-xzf", ARCHIVE.toString(), "--strip-components=1"))
                .exitCode())
        .isZero();
    Child.write(
        Files.createDirectories(home.resolve("data/import")).resolve("shops-realm.json"),
        Json.write(
            realm(
                "shops",
                storekey,
                Stream.of(people).map(name -> person(name, name)).toList(),
                List.of())));
    process =
        new Child(
                home,
                Map.of(
                    "KC_BOOTSTRAP_ADMIN_USERNAME",
                    "admin",
                    "KC_BOOTSTRAP_ADMIN_PASSWORD",
                    PASSWORD,
                    "JAVA_OPTS_APPEND",
                    "-XX:TieredStopAtLevel=1"),
                List.of(
                    "bin/kc.sh",
                    "start",
                    "--db=dev-file",
                    "--cache=local",
                    "--import-realm",
                    "--hostname=" + url,
                    "--http-host=127.0.0.1",
                    "--http-enabled=true",
                    "--http-port=" + adminPort,
                    "--https-port=" + URI.create(url).getPort(),
                    "--https-key-store-file=" + PrivateCa.KEY_STORE,
                    "--https-key-store-password=" + PrivateCa.PASSWORD))
            .awaitOutput("Listening on");
    Child.await(
        "the realm",
        () -> new Client("http://127.0.0.1:" + adminPort).get("/realms/shops").status() == 200);
  }

  String issuer() {
    return url + "/realms/shops";
  }

  /**
   * Adds a realm with one person, and returns its issuer. No two users of one Keycloak may have the
   * same id, so here a mapper makes their name their {@code sub}.
   */
  String addRealm(String name, String storekey, String person) {
    Object sub =
        Json.of(
            "name",
            "sub",
            "protocol",
            "openid-connect",
            "protocolMapper",
            "oidc-usermodel-property-mapper",
            "config",
            Json.of(
                "user.attribute",
                "username",
                "claim.name",
                "sub",
                "id.token.claim",
                "true",
                "userinfo.token.claim",
                "true"));
    admin("")
        .post("", realm(name, storekey, List.of(person(name + "-" + person, person)), List.of(sub)))
        .is(201);
    return url + "/realms/" + name;
  }

  int sessionsOf(String person) {
    return admin().get("/users/" + person + "/sessions").is(200).json().size();
  }

  /** Adds a key that signs from now on, and withdraws every other. */
  void rotateKeys(String provider, String algorithm) {
    JsonNode old = admin().get("/components?type=org.keycloak.keys.KeyProvider").is(200).json();
    admin()
        .post(
            "/components",
            Json.of(
                "name",
                provider,
                "providerId",
                provider,
                "providerType",
                "org.keycloak.keys.KeyProvider",
                "config",
                Json.of("priority", List.of("200"))))
        .is(201);
    signWith(algorithm);
    old.valueStream()
        .filter(key -> key.get("providerId").asText().equals("rsa-generated"))
        .forEach(key -> admin().delete("/components/" + key.get("id").asText()).is(204));
  }

  void signWith(String algorithm) {
    admin().put("", Json.of("defaultSignatureAlgorithm", algorithm)).is(204);
  }

  @Override
  public void close() {
    process.close();
  }

  private Client admin() {
    return admin("/shops");
  }

  private Client admin(String realm) {
    String address = "http://127.0.0.1:" + adminPort;
    return new Client(address + "/admin/realms" + realm)
        .as(
            new Client(address)
                .postForm(
                    "/realms/master/protocol/openid-connect/token",
                    "grant_type=password&client_id=admin-cli&username=admin&password=" + PASSWORD)
                .is(200)
                .text("access_token"));
  }

  private static Object realm(
      String name, String storekey, List<Object> people, List<Object> mappers) {
    Object client =
        Json.of(
            "clientId",
            CLIENT_ID,
            "secret",
            CLIENT_SECRET,
            "redirectUris",
            List.of(storekey + "/auth/callback"),
            "protocolMappers",
            mappers,
            "attributes",
            Json.of(
                "post.logout.redirect.uris",
                storekey,
                "backchannel.logout.url",
                storekey + "/auth/backchannel-logout",
                "backchannel.logout.session.required",
                "true"));
    return Json.of("realm", name, "enabled", true, "clients", List.of(client), "users", people);
  }

  private static Object person(String id, String name) {
    return Json.of(
        "id",
        id,
        "username",
        name,
        "email",
        name + "@sso.test",
        "emailVerified",
        !name.equals("unverified"),
        "firstName",
        name,
        "lastName",
        "Demo",
        "enabled",
        true,
        "credentials",
        List.of(Json.of("type", "password", "value", PASSWORD)));
  }
}
