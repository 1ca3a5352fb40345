package dev.storekey.adapters.webhooks;

import static dev.storekey.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.WebhookEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.testing.Samples;
import dev.storekey.testing.host.StubServer;
import java.net.http.HttpHeaders;
import java.time.InstantSource;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebhookEndpointTest {
  private static final List<String> SECRETS =
      Stream.of("a", "b", "c")
          .map(
              letter ->
                  "whsec_" + Base64.getEncoder().encodeToString(letter.repeat(32).getBytes(UTF_8)))
          .toList();
  private static final AccountId ACCOUNT = new AccountId("Söhne \"✓\"");
  private static final AuditEntry ENTRY =
      new AuditEntry(7, Samples.NOW, "service", null, "jti", "shop.added", "a.test", "hash");

  private static final WebhookEvent EVENT =
      new WebhookEvent(ACCOUNT, new SystemAccountId("1042"), ENTRY);

  private final StubServer server = new StubServer();
  private final WebhookEndpoint endpoint =
      new WebhookEndpoint(
          server.uri("/hook"),
          SECRETS.stream()
              .limit(2)
              .map(text -> SigningSecret.parse(new Secret(text)).orElseThrow())
              .toList(),
          InstantSource.system());

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void theStandardsOwnLibraryVerifiesItWithEitherSecretAndNoOther() throws Exception {
    server.on("/hook", 204, "");

    endpoint.post(EVENT);
    endpoint.post(EVENT);
    endpoint.post(new WebhookEvent(new AccountId("other"), null, ENTRY));

    StubServer.Request post = server.requests.get(0);
    HttpHeaders headers = HttpHeaders.of(post.headers(), (name, value) -> true);
    new Webhook(SECRETS.get(0)).verify(post.body(), headers);
    new Webhook(SECRETS.get(1)).verify(post.body(), headers);
    assertThatThrownBy(() -> new Webhook(SECRETS.get(2)).verify(post.body(), headers))
        .isInstanceOf(WebhookVerificationException.class);
    assertThat(post.body().replace('"', '\''))
        .isEqualTo(
            "{'type':'shop.added','timestamp':'2030-01-01T09:00:00.123Z','data':{'account_id':'Söhne \\'✓\\'','system_account_id':'1042','seq':7,'actor_id':null,'source':'service','target':'a.test'}}");
    List<String> ids =
        server.requests.stream().map(each -> each.headers().getFirst("webhook-id")).toList();
    assertThat(ids.get(0)).isEqualTo(ids.get(1)).isNotEqualTo(ids.get(2));
  }

  @Test
  void aRedirectIsAFailureAndIsNotFollowed() {
    server.onRaw(
        "/hook",
        exchange -> {
          exchange.getResponseHeaders().set("Location", "/elsewhere");
          exchange.sendResponseHeaders(307, -1);
          exchange.close();
        });

    assertThat(assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> endpoint.post(EVENT)).detail())
        .contains("307", "not followed");
    assertThat(server.requests).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "whsec_",
        "whsec_c2hvcnQ=",
        "whsec_not base64!",
        "YWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWE="
      })
  void aSecretThatIsShortOrInAnotherFormIsRefused(String text) {
    assertThat(SigningSecret.parse(new Secret(text))).isEmpty();
  }
}
