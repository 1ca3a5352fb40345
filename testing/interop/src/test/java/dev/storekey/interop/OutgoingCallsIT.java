package dev.storekey.interop;

import static dev.storekey.bootstrap.harness.Routes.ME;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.PrivateCa;
import dev.storekey.testing.host.StubServer;
import dev.storekey.testing.standin.SecretsManagerStub;
import dev.storekey.testing.standin.StandInProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A host whose only way out is a proxy, to services whose certificates are from a private CA. */
class OutgoingCallsIT {
  @AutoClose private final Tinyproxy proxy = new Tinyproxy();
  @AutoClose private final StandInProvider provider = new StandInProvider(StubServer.overTls());

  @AutoClose
  private final SecretsManagerStub secrets = new SecretsManagerStub(StubServer.overTls());

  @AutoClose private final StubServer identities = StubServer.overTls();

  private final Map<String, String> host =
      Map.of("HTTPS_PROXY", proxy.url(), "SSL_CERT_FILE", PrivateCa.CERTIFICATE.toString());

  @AutoClose
  private final Node node = Node.serving(provider).set(host).packaged(Tinyproxy.NO_OTHER_WAY);

  @Test
  void theServerReachesItsProviderAndAwsUnderAWebIdentity() {
    identities.on(
        "/",
        200,
        """
        <AssumeRoleWithWebIdentityResponse><AssumeRoleWithWebIdentityResult><Credentials>
        <AccessKeyId>FROM-STS</AccessKeyId><SecretAccessKey>s</SecretAccessKey>
        <SessionToken>t</SessionToken><Expiration>2999-01-01T00:00:00Z</Expiration>
        </Credentials><AssumedRoleUser><Arn>arn:aws:sts::123456789012:assumed-role/storekey/s</Arn></AssumedRoleUser>
        </AssumeRoleWithWebIdentityResult></AssumeRoleWithWebIdentityResponse>
        """);
    onAws()
        .set("AWS_ROLE_ARN", "arn:aws:iam::123456789012:role/storekey")
        .set(
            "AWS_WEB_IDENTITY_TOKEN_FILE",
            Child.write(node.folder.resolve("token"), "the-pods-token").toString())
        .start();
    new Merchant(node, null).setRole("ada", "OWNER");

    Merchant.logIn(node, provider.sign(Map.of())).is(200);

    assertThat(identities.requests.get(0).body()).contains("WebIdentityToken=the-pods-token");
    assertThat(secrets.server.requests.get(0).headers().getFirst("Authorization"))
        .contains("FROM-STS");
    assertThat(Stream.of(provider.server, secrets.server, identities))
        .allSatisfy(
            server -> {
              assertThat(proxy.tunnelledTo(server.url())).isTrue();
              assertThat(server.requests)
                  .noneMatch(call -> call.headers().containsKey("Proxy-Authorization"));
            });
    assertThat(node.diagnosis(0))
        .contains("ok    Proxy:", "ok    CA:", "ok    Key ring:")
        .doesNotContain(Tinyproxy.PASSWORD);
  }

  @Test
  void aLoginOfAwsSsoIsRenewedAndUsed() throws IOException, NoSuchAlgorithmException {
    identities.on(
        "/token",
        200,
        Json.write(Json.of("accessToken", "renewed", "expiresIn", 3600, "tokenType", "Bearer")));
    identities.on(
        "/federation/credentials",
        200,
        Json.write(
            Json.of(
                "roleCredentials",
                Json.of(
                    "accessKeyId",
                    "FROM-SSO",
                    "secretAccessKey",
                    "s",
                    "sessionToken",
                    "t",
                    "expiration",
                    32_000_000_000_000L))));
    Path cache = Files.createDirectories(node.folder.resolve(".aws/sso/cache"));
    Child.write(
        node.folder.resolve(".aws/config"),
        """
        [default]
        sso_session = work
        sso_account_id = 123456789012
        sso_role_name = storekey
        [sso-session work]
        sso_region = eu-west-1
        sso_start_url = https://start.test
        """);
    Child.write(
        cache.resolve(
            HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-1").digest("work".getBytes(UTF_8)))
                + ".json"),
        Json.write(
            Json.of(
                "accessToken",
                "old",
                "expiresAt",
                "2020-01-01T00:00:00Z",
                "refreshToken",
                "r",
                "clientId",
                "c",
                "clientSecret",
                "s",
                "registrationExpiresAt",
                "2999-01-01T00:00:00Z",
                "region",
                "eu-west-1",
                "startUrl",
                "https://start.test")));

    onAws().set("HOME", node.folder.toString()).diagnosis(0);

    assertThat(identities.requests.get(1).headers().getFirst("x-amz-sso_bearer_token"))
        .isEqualTo("renewed");
    assertThat(secrets.server.requests.get(0).headers().getFirst("Authorization"))
        .contains("FROM-SSO");
  }

  @ParameterizedTest
  @CsvSource({
    "SSL_CERT_FILE, '', its TLS certificate is not from a trusted CA; name that CA's certificate in SSL_CERT_FILE",
    "HTTPS_PROXY, http://storekey:wrong@127.0.0.1:PROXY, the proxy in HTTPS_PROXY wants a user and password",
    "HTTPS_PROXY, http://127.0.0.1:CLOSED, the proxy in HTTPS_PROXY cannot be reached",
    "NO_PROXY, 'a.test,localhost', no connection could be made to it"
  })
  void aWrongSettingIsNamedByTheServerTheDoctorAndTheCommandLine(
      String name, String value, String cause) {
    Map<String, String> wrong = new HashMap<>(host);
    wrong.put(
        name, value.replace("PROXY", "" + proxy.port).replace("CLOSED", "" + Child.freePort()));
    node.set(wrong).start();

    Reply login =
        Merchant.logIn(node, provider.sign(Map.of())).isRefused(502, "upstream_unavailable");

    assertThat(List.of(login.text("detail"), node.log(), node.diagnosis(2), whoAmI(wrong, 5)))
        .allSatisfy(text -> assertThat(text).contains(cause).doesNotContain(Tinyproxy.PASSWORD));
  }

  @Test
  void theCommandLineReachesItsServer() {
    provider.server.on(ME, 200, Shared.merchant().session("OWNER").get(ME).body());

    assertThat(whoAmI(host, 0)).contains("someone@acme.test");
    assertThat(proxy.tunnelledTo(provider.server.url())).isTrue();
  }

  @Test
  void theCommandLineMentionsAProxyThatItCannotUseOnlyIfItsCallFails() {
    provider.server.on(ME, 200, Shared.merchant().session("OWNER").get(ME).body());
    Map<String, String> settings = new HashMap<>(host);

    settings.put("HTTP_PROXY", "socks5://127.0.0.1:1");
    assertThat(whoAmI(settings, 0)).doesNotContain("SOCKS");
    settings.put("HTTPS_PROXY", "socks5://127.0.0.1:1");
    assertThat(whoAmI(settings, 5)).containsSubsequence("HTTPS_PROXY must be", "It was ignored");
  }

  @Test
  void aProxysRefusalIsNotBlamedOnAws() {
    onAws()
        .set("AWS_ACCESS_KEY_ID", "a")
        .set("AWS_SECRET_ACCESS_KEY", "b")
        .set("HTTPS_PROXY", "http://storekey:wrong@127.0.0.1:" + proxy.port);

    assertThat(node.diagnosis(2))
        .containsPattern("FAIL  Key ring: .*the proxy in HTTPS_PROXY wants a user and password");
  }

  /** Every address of AWS's leads to a stand-in. */
  private Node onAws() {
    secrets.define("ring", KeyRing.generate().document().reveal());
    return node.set("AWS_REGION", "eu-west-1")
        .set("AWS_ENDPOINT_URL", identities.url())
        .set("AWS_ENDPOINT_URL_SECRETS_MANAGER", secrets.server.url())
        .set("STOREFRONT_SESSION_SIGNING_KEY_NAME", "ring");
  }

  private String whoAmI(Map<String, String> settings, int exitCode) {
    Map<String, String> environment = new HashMap<>(settings);
    environment.put("JAVA_OPTS", Tinyproxy.NO_OTHER_WAY);
    environment.put(
        "STOREKEY_TOKEN_FILE",
        Child.write(node.folder.resolve("credential"), "a-token\n").toString());
    Child run =
        new Child(
            node.folder,
            environment,
            List.of(
                Child.ROOT.resolve("bin/storekey").toString(),
                "whoami",
                "--url",
                provider.server.url()));
    assertThat(run.exitCode()).as(run.output()).isEqualTo(exitCode);
    return run.output();
  }
}
