package dev.storekey.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.standardwebhooks.Webhook;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Deliveries are signed here by the specification's own library, as the server's are. */
class WebhooksTest {
  private static final String SECRET =
      "whsec_" + Base64.getEncoder().encodeToString("a".repeat(32).getBytes(UTF_8));
  private static final String OTHER =
      "whsec_" + Base64.getEncoder().encodeToString("b".repeat(32).getBytes(UTF_8));
  private static final Instant NOW = Instant.parse("2030-01-01T09:00:00Z");
  private static final String BODY =
      """
      {"type":"member.removed","timestamp":"2030-01-01T08:59:59.123Z","data":{"account_id":"acme","target":"user:zoë"}}""";

  private final Webhooks webhooks = Webhooks.create(SECRET).withClock(InstantSource.fixed(NOW));

  @Test
  void aGenuineDeliveryGivesItsEvent() throws Exception {
    assertThat(webhooks.verify(signed(SECRET, NOW, BODY)::get, BODY.getBytes(UTF_8)))
        .isEqualTo(
            new Webhooks.Event(
                "msg_1",
                "member.removed",
                Instant.parse("2030-01-01T08:59:59.123Z"),
                "acme",
                Map.of("account_id", "acme", "target", "user:zoë")));
  }

  @Test
  void anEventGivesTheAccountsInternalId() throws Exception {
    String body = BODY.replace("\"target\"", "\"system_account_id\":\"s1\",\"target\"");

    assertThat(
            webhooks.verify(signed(SECRET, NOW, body)::get, body.getBytes(UTF_8)).systemAccountId())
        .contains("s1");
  }

  @Test
  void whileSecretsChangeAnySignatureOfAnySecretWillDo() throws Exception {
    Map<String, String> headers = signed(OTHER, NOW, BODY);
    assertInvalid(headers, BODY, "no signature matches");
    assertThat(
            Webhooks.create(SECRET, OTHER)
                .withClock(InstantSource.fixed(NOW))
                .verify(headers::get, BODY.getBytes(UTF_8))
                .id())
        .isEqualTo("msg_1");

    headers.merge(
        "webhook-signature",
        signed(SECRET, NOW, BODY).get("webhook-signature"),
        (first, second) -> first + " " + second);
    assertThat(webhooks.verify(headers::get, BODY.getBytes(UTF_8)).id()).isEqualTo("msg_1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"webhook-id", "webhook-timestamp", "webhook-signature"})
  void eachHeaderIsNeededAndNoneCanBeChanged(String name) throws Exception {
    Map<String, String> headers = signed(SECRET, NOW, BODY);

    headers.compute(name, (key, value) -> value.substring(0, value.length() - 1) + "7");
    assertInvalid(headers, BODY, "no signature matches");
    headers.put(name, "");
    assertInvalid(headers, BODY, "");
    headers.remove(name);
    assertInvalid(headers, BODY, "no " + name);
  }

  @Test
  void aChangedBodyOrOneThatIsNoEventIsInvalid() throws Exception {
    assertInvalid(signed(SECRET, NOW, BODY), BODY + " ", "no signature matches");
    assertInvalid(signed(SECRET, NOW, "{}"), "{}", "its data is missing");
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void aDeliveryHasFiveMinutesEitherWay(int way) throws Exception {
    assertThat(
            webhooks
                .verify(
                    signed(SECRET, NOW.plusSeconds(way * 300L), BODY)::get, BODY.getBytes(UTF_8))
                .id())
        .isEqualTo("msg_1");
    assertInvalid(signed(SECRET, NOW.plusSeconds(way * 301L), BODY), BODY, "five minutes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "whsec_", "whsec_hunter2!"})
  void aBadSecretIsRefusedAndNotRepeated(String secret) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Webhooks.create(secret))
        .withMessageNotContaining("hunter2")
        .withNoCause();
  }

  private void assertInvalid(Map<String, String> headers, String body, String why) {
    assertThatThrownBy(() -> webhooks.verify(headers::get, body.getBytes(UTF_8)))
        .isInstanceOf(Webhooks.InvalidException.class)
        .hasMessageContaining(why);
  }

  private static Map<String, String> signed(String secret, Instant at, String body)
      throws Exception {
    return new HashMap<>(
        Map.of(
            "webhook-id",
            "msg_1",
            "webhook-timestamp",
            String.valueOf(at.getEpochSecond()),
            "webhook-signature",
            new Webhook(secret).sign("msg_1", at.getEpochSecond(), body)));
  }
}
