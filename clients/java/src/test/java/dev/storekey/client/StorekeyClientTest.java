package dev.storekey.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.storekey.testing.host.StubServer;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.Authenticator;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the client makes of replies that a working Storekey would not give. The test kit's tests
 * have the others.
 */
class StorekeyClientTest {
  private static final String CHECK = "/api/v1/check";
  private static final String SECRET = "Bearer mqsft_secret";
  private static final Need READ = Need.scopes("orders:read");
  private static final String CALLER =
      """
      {"actor_id":"token:t","principal_type":"cli_token","principal_id":"t","account_id":"acme",
       "system_account_id":"s","cell_id":"c","tenant_schema":"tenant_acme",
       "scopes":["orders:read"],"shops":["*"],"later":{"field":[1.5,null]}}""";

  @AutoClose private final StubServer server = new StubServer();
  private final StorekeyClient client = StorekeyClient.create(server.uri("/"));

  @Test
  void theNeedGoesInTheQueryAsTextAndLaterFieldsAreIgnored() {
    server.on(CHECK, 200, CALLER);

    Decision decision =
        client.check(SECRET, READ.andAnyOf("a:b", "orders:read").onShop("é &scope=x#"));

    assertThat(((Decision.Allowed) decision).caller().accountId()).isEqualTo("acme");
    StubServer.Request sent = server.requests.get(0);
    assertThat(sent.uri().getRawQuery())
        .isEqualTo(
            "scope=orders%3Aread&any_scope=a%3Ab&any_scope=orders%3Aread&shop=%C3%A9%20%26scope%3Dx%23");
    assertThat(sent.headers())
        .containsEntry("Authorization", List.of(SECRET))
        .doesNotContainKey("Upgrade");
  }

  @Test
  void nothingIsCached() {
    server.on(CHECK, 200, CALLER);
    client.check(SECRET, READ);
    client.check(SECRET, READ);

    assertThat(server.requests).hasSize(2);
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(strings = {"", " ", "Bearer a\r\nX-API-Key: b", "Bearer \0", "Bearer é", "Bearer 鍵"})
  void aHeaderThatCannotBeSentIsA401(String header) {
    Decision.Refused refused = (Decision.Refused) client.check(header, READ);

    assertThat(refused.status()).isEqualTo(401);
    assertThat(refused.code())
        .isEqualTo(
            header == null || header.isBlank() ? "authentication_required" : "invalid_credential");
    assertThat(server.requests).isEmpty();
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(strings = {"", " \t"})
  void aBlankShopOrScopeIsAnError(String blank) {
    assertThatIllegalArgumentException().isThrownBy(() -> READ.onShop(blank));
    assertThatIllegalArgumentException().isThrownBy(() -> Need.scopes(blank));
    assertThatIllegalArgumentException().isThrownBy(() -> READ.andAnyOf(blank));
  }

  @Test
  void noPartOfANeedIsSilentlyReplaced() {
    assertThatIllegalArgumentException().isThrownBy(() -> READ.onShop("a.test").onShop("b.test"));
    assertThatIllegalArgumentException().isThrownBy(() -> READ.andAnyOf("a:b").andAnyOf("c:d"));
    assertThatIllegalArgumentException().isThrownBy(READ::andAnyOf);
    assertThatIllegalArgumentException().isThrownBy(() -> READ.onShop("a.test").onAnyShop());
    assertThatIllegalArgumentException().isThrownBy(() -> READ.onAnyShop().onShop("a.test"));
  }

  @Test
  void aRedirectIsNoDecision() {
    server.on("/elsewhere", 200, CALLER);
    server.onRaw(
        CHECK,
        exchange -> {
          exchange.getResponseHeaders().set("Location", "/elsewhere");
          exchange.sendResponseHeaders(302, -1);
          exchange.close();
        });

    assertUnavailable(client, "redirects");
    assertThat(server.requests).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"NORMAL", "ALWAYS"})
  void anHttpClientThatFollowsRedirectsIsRefused(HttpClient.Redirect policy) {
    HttpClient following = HttpClient.newBuilder().followRedirects(policy).build();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> StorekeyClient.builder(server.uri("")).httpClient(following))
        .withMessageContaining("no redirects");
  }

  @Test
  void aReplyForSomeShopsMeetsANeedWithNoShopOnlyIfThatIsOnAnyShopOrHasNoScope() {
    server.on(CHECK, 200, CALLER.replace("*", "a.test"));

    assertThat(client.check(SECRET, READ.onAnyShop())).isInstanceOf(Decision.Allowed.class);
    assertThat(server.requests.get(0).uri().getQuery())
        .isEqualTo("scope=orders:read&any_shop=true");
    assertThat(client.check(SECRET, Need.scopes())).isInstanceOf(Decision.Allowed.class);
    assertUnavailable(client, "another check");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTimeOutCoversTheHeadersAndTheBody(boolean sendsHeaders) {
    server.onRaw(
        CHECK,
        exchange -> {
          if (sendsHeaders) {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write('{');
            exchange.getResponseBody().flush();
          }
        });

    assertUnavailable(
        StorekeyClient.builder(server.uri("")).timeout(Duration.ofMillis(200)).build(),
        "no answer in 200 ms");
  }

  @Test
  void anEndlessReplyIsCutOff() {
    server.onRaw(
        CHECK,
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          while (true) {
            exchange.getResponseBody().write(new byte[1 << 16]);
          }
        });

    assertThatThrownBy(
            () ->
                StorekeyClient.builder(server.uri(""))
                    .timeout(Duration.ofMinutes(1))
                    .build()
                    .check(SECRET, READ))
        .isInstanceOf(StorekeyUnavailableException.class)
        .hasRootCauseMessage("the reply is over 16 MiB");
  }

  @Test
  void aServerThatHasStoppedIsNoDecision() {
    server.close();

    assertUnavailable(client, "cannot be reached");
  }

  @Test
  void anInterruptedWaitIsNoDecisionAndTheThreadStaysInterrupted() {
    server.onRaw(CHECK, exchange -> {});
    Thread.currentThread().interrupt();

    Throwable thrown = catchThrowable(() -> client.check(SECRET, READ));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(StorekeyUnavailableException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "127.0.0.1",
        "localhost:8080",
        "ftp://a.test",
        "http://me:hunter2@a.test",
        "http://a.test?a",
        "http://a.test#a"
      })
  void aBadAddressIsRefusedAndNotRepeated(String url) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StorekeyClient.create(URI.create(url)))
        .withMessageContaining("must be http or https")
        .withMessageNotContaining("hunter2");
  }

  @Test
  void settingsThatCouldNotWorkAreRefused() {
    StorekeyClient.Builder builder = StorekeyClient.builder(server.uri(""));

    assertThatIllegalArgumentException().isThrownBy(() -> builder.timeout(Duration.ZERO));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                builder.httpClient(
                    HttpClient.newBuilder().authenticator(new Authenticator() {}).build()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.buildAdmin("a\nhunter2"))
        .withMessageNotContaining("hunter2");
  }

  private static void assertUnavailable(StorekeyClient client, String why) {
    Throwable thrown = catchThrowable(() -> client.check(SECRET, READ));
    StringWriter trace = new StringWriter();
    assertThat(thrown).isInstanceOf(StorekeyUnavailableException.class).hasMessageContaining(why);
    thrown.printStackTrace(new PrintWriter(trace));
    assertThat(trace.toString()).doesNotContain("mqsft_secret");
    assertThatThrownBy(client.checkAsync(SECRET, READ)::join)
        .hasCauseInstanceOf(StorekeyUnavailableException.class);
  }
}
