package dev.storekey.upstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.network.CertificateFile;
import dev.storekey.network.Proxies;
import dev.storekey.testing.host.PrivateCa;
import dev.storekey.testing.host.StubServer;
import dev.storekey.testing.host.TunnellingProxy;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.UnknownHostException;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every server here is on loopback. Where a call has to succeed, loopback counts as public. */
class ConfinedCallsTest {
  private static final Duration PATIENT = Duration.ofSeconds(30);

  @AutoClose private final StubServer server = new StubServer();
  @AutoClose private final StubServer secure = StubServer.overTls();

  private final ProxySelector usualProxies = ProxySelector.getDefault();
  private final SSLContext usualTls = SSLContext.getDefault();
  private final List<String> lookUps = new CopyOnWriteArrayList<>();
  private final Upstream upstream = confined(PATIENT);

  ConfinedCallsTest() throws NoSuchAlgorithmException {
    server.on("/keys", 200, "café");
    secure.on("/keys", 200, "café");
    CertificateFile.named(Map.of(CertificateFile.VARIABLE, PrivateCa.CERTIFICATE.toString()))
        .orElseThrow()
        .install();
  }

  @AfterEach
  void restoreTheProcessesSettings() {
    ProxySelector.setDefault(usualProxies);
    SSLContext.setDefault(usualTls);
  }

  @ParameterizedTest
  @ValueSource(strings = {"127.0.0.1", "localhost", "[::ffff:127.0.0.1]", "2130706433"})
  void anAddressThatIsNotPublicIsNotCalled(String host) {
    Upstream provider = Upstream.ofCustomer("The stub", URI.create("https://issuer.test"));

    assertThatThrownBy(() -> provider.get(at(host, server, "/keys")))
        .hasMessage(
            "The stub names the host %s, which is neither its own nor at a public address, so it was not called.",
            host);
    assertThat(server.requests).isEmpty();
  }

  @Test
  void itsOwnHostIsCalledOnAnyPort() {
    Upstream provider = Upstream.ofCustomer("The stub", URI.create("http://LOCALHOST:1"));

    assertThat(provider.get(at("localhost", server, "/keys"))).isEqualTo("café");
  }

  @Test
  void theAddressThatWasJudgedIsDialledWithNoSecondLookUp() {
    URI address = at("keys.test", server, "/keys?a=%2F");

    Upstream.Reply reply = upstream.send(Upstream.postJson(address, "\"é\"").build());

    assertThat(reply.body()).isEqualTo("café");
    assertThat(reply.headers().firstValue("Content-Type")).hasValue("application/json");
    assertThat(lookUps).containsExactly("keys.test");
    StubServer.Request seen = server.requests.get(0);
    assertThat(seen.method() + " " + seen.uri() + " " + seen.body())
        .isEqualTo("POST /keys?a=%2F \"é\"");
    assertThat(seen.headers().get("Host")).containsExactly(address.getAuthority());
    assertThat(seen.headers().get("Content-Type")).containsExactly("application/json");
  }

  @Test
  void theCertificateMustBeForTheName() {
    assertThat(upstream.get(secure.uri("/keys"))).isEqualTo("café");
    assertThatThrownBy(() -> upstream.get(at("keys.test", secure, "/keys")))
        .hasMessageContaining("its TLS certificate is not valid for that host name");
  }

  @Test
  void aRedirectIsNotFollowed() {
    server.onRaw(
        "/moved",
        exchange -> {
          exchange.getResponseHeaders().set("Location", server.url() + "/keys");
          exchange.sendResponseHeaders(302, -1);
        });

    assertThatThrownBy(() -> upstream.get(at("keys.test", server, "/moved")))
        .hasMessageContaining("it answered 302");
    assertThat(server.requests).isEmpty();
  }

  @Test
  void aHugeReplyIsGivenUpOn() {
    server.on("/huge", 200, "x".repeat(5_000_000));

    assertThatThrownBy(() -> upstream.get(at("keys.test", server, "/huge")))
        .hasRootCauseMessage("The reply is too long");
  }

  @ParameterizedTest
  @ValueSource(strings = {"127.0.0.1", "keys.test"})
  void aSlowReplyIsHungUpOn(String host) throws InterruptedException {
    CountDownLatch hungUp = new CountDownLatch(1);
    server.onRaw(
        "/drip",
        exchange -> {
          try {
            exchange.sendResponseHeaders(200, 0);
            while (!hungUp.await(20, TimeUnit.MILLISECONDS)) {
              exchange.getResponseBody().write(' ');
              exchange.getResponseBody().flush();
            }
          } catch (IOException | InterruptedException e) {
            hungUp.countDown();
          }
        });
    upstream.get(at(host, server, "/keys")); // Loads the client, which can take a second.

    assertThatThrownBy(() -> confined(Duration.ofSeconds(1)).get(at(host, server, "/drip")))
        .hasMessageContaining("it did not answer in time");
    assertThat(hungUp.await(10, TimeUnit.SECONDS)).isTrue();
  }

  @Test
  void aProxyIsAskedForTheAddressThatWasJudgedAndAloneGetsItsPassword() throws IOException {
    int port = secure.uri("").getPort();
    try (TunnellingProxy proxy = new TunnellingProxy(200, port)) {
      use(proxy);

      assertThat(upstream.get(secure.uri("/keys"))).isEqualTo("café");
      assertThat(proxy.request())
          .startsWith("CONNECT 127.0.0.1:" + port + " ")
          .contains("Proxy-Authorization: Basic dTpw");
      assertThat(secure.requests.get(0).headers()).doesNotContainKey("Proxy-authorization");
    }
  }

  @Test
  void aProxysRefusalIsNotTakenForTheServices() throws IOException {
    try (TunnellingProxy proxy = new TunnellingProxy(403, secure.uri("").getPort())) {
      use(proxy);

      assertThatThrownBy(() -> upstream.get(secure.uri("/keys")))
          .hasMessageContainingAll("the proxy in HTTPS_PROXY answered 403", "by IP address");
    }
  }

  @Test
  void aNameThatCannotBeJudgedIsNotLeftToTheProxy() throws IOException {
    try (TunnellingProxy proxy = new TunnellingProxy(200, secure.uri("").getPort())) {
      use(proxy);

      assertThatThrownBy(() -> upstream.get(at("unknown.test", secure, "/keys")))
          .hasMessageContaining("the host unknown.test is unknown to this server's DNS");
      assertThat(proxy.request()).isEmpty();
    }
  }

  private Upstream confined(Duration timeout) {
    PublicHosts hosts = new PublicHosts(this::lookUp, InetAddress::isLoopbackAddress);
    return new Upstream(
        "The stub", timeout, Upstream.MAX_REPLY_BYTES, new Confinement("127.0.0.1", hosts));
  }

  private InetAddress lookUp(String host) throws UnknownHostException {
    lookUps.add(host);
    if (host.equals("unknown.test")) {
      throw new UnknownHostException(host);
    }
    return InetAddress.getLoopbackAddress();
  }

  private static void use(TunnellingProxy proxy) {
    ProxySelector.setDefault(
        new Proxies(Map.of("HTTPS_PROXY", "http://u:p@127.0.0.1:" + proxy.port())));
  }

  private static URI at(String host, StubServer server, String path) {
    URI real = server.uri("");
    return URI.create(real.getScheme() + "://" + host + ":" + real.getPort() + path);
  }
}
