package dev.storekey.bootstrap.legacy;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.ME;
import static dev.storekey.bootstrap.harness.Routes.SERVICE;
import static dev.storekey.bootstrap.harness.Routes.SHOPS;
import static dev.storekey.bootstrap.harness.Routes.STOREFRONT;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Shared;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LegacyKeysTest {
  private static final String LEGACY = STOREFRONT + "/legacy";

  private final Merchant acme = Shared.merchant();
  private final Client owner = acme.session("OWNER");
  private final Client key = acme.legacyKey("read_write");

  @Test
  void aKeySeesTheSameShopsAsASessionAndMakesNoCredential() {
    assertThat(key.get(SHOPS).is(200).body())
        .isEqualTo(owner.get(SHOPS).body())
        .contains(acme.shop);
    assertThat(key.get(ME).text("actor_id")).isEqualTo("api_key:" + acme.systemId);
    assertThat(key.get(ME).texts("scopes"))
        .containsExactly("settings:deploy_live", "settings:read", "settings:write");
    key.post(TOKENS, Json.of("name", "x")).isRefused(403, "session_required");
  }

  @Test
  void theServiceApiImportsListsAndRemovesKeysAndNeverRepeatsOne() {
    Client service = NODE.service();
    String keys = acme.path + "/legacy-keys";
    Map<String, Object> again =
        Json.of("key", key.credential() + "\n", "name", "CRM", "scope", "admin");

    String id = service.post(keys, again).is(200).text("key_id");
    service.post(Shared.merchant().path + "/legacy-keys", again).isRefused(409, "name_taken");
    service.post(keys, Json.of("key", "k", "name", "x", "scope", "write")).isInvalid("scope");
    service
        .post(keys, Json.of("key", "k".repeat(9000), "name", "x", "scope", "read"))
        .isInvalid("key");
    assertThat(service.get(keys).each("keys", "name")).containsExactly("CRM");
    assertThat(service.get(keys).body() + NODE.log()).contains(id).doesNotContain(key.credential());

    service.delete(keys + "/" + id).is(204);
    key.get(CHECK).isRefused(401, "invalid_credential");
  }

  @Test
  void anOwnerWarnsDeniesAndGoesBackWithTheEvidenceInFrontOfThem() {
    assertThat(
            key.get(CHECK + "?scope=settings:write&shop=" + acme.shop)
                .is(200)
                .header("Deprecation"))
        .isNull();
    owner.put(LEGACY, Json.of("mode", "warn")).is(200);
    assertThat(key.get(SHOPS).is(200).header("Deprecation")).matches("@\\d+");
    assertThat(owner.get(SHOPS).header("Deprecation")).isNull();
    owner.put(LEGACY, Json.of("mode", "deny")).is(200);
    key.get(SHOPS).isRefused(401, "legacy_keys_denied");

    JsonNode report = owner.get(LEGACY).is(200).json();
    JsonNode used = report.at("/keys/0");
    assertThat(
            Stream.of("mode", "quiet_days", "ready_to_deny")
                .map(field -> report.get(field).asText()))
        .containsExactly("deny", "0", "false");
    assertThat(
            Stream.of("requests", "denied", "scope_mismatch")
                .map(field -> used.get(field).asText()))
        .containsExactly("3", "1", "false");
    assertThat(Json.texts(used.get("scopes_used")))
        .containsExactly("settings:read", "settings:write");
    assertThat(Json.texts(used.get("shops_used"))).containsExactly(acme.shop);
    assertThat(
            report
                .get("daily")
                .valueStream()
                .mapToLong(day -> day.get("requests").longValue())
                .sum())
        .isEqualTo(3);
    assertThat(
            NODE.log()
                .lines()
                .filter(
                    line -> line.contains(used.get("key_id").asText()) && line.contains("WARN")))
        .hasSize(2);

    acme.session("MEMBER").put(LEGACY, Json.of("mode", "allow")).isRefused(403, "owner_required");
    owner.put(LEGACY, Json.of("mode", "off")).isInvalid("mode");
    assertThat(
            NODE.service()
                .put(acme.path + "/legacy-mode", Json.of("mode", "warn"))
                .is(200)
                .text("effective_mode"))
        .isEqualTo("warn");
    owner.put(LEGACY, Json.of("mode", "allow")).isRefused(409, "managed_externally");
    key.get(SHOPS).is(200);
  }

  @Test
  void theEvidenceSurvivesAShutdownAndTheOverrideBeatsAStoredDeny() {
    try (Node node = Node.serving(ISSUER).set("STOREFRONT_LEGACY_KEYS", "warn").start()) {
      Merchant globex = new Merchant(node, ISSUER);
      Client old = globex.legacyKey("admin");
      assertThat(old.get(CHECK).is(200).header("Deprecation")).isNotNull();
      node.service().put(SERVICE + "/legacy-mode", Json.of("mode", "deny")).is(200);
      node.close();

      node.set("STOREKEY_LEGACY_KEYS_OVERRIDE", "allow").start();

      assertThat(globex.session("OWNER").get(LEGACY).each("keys", "requests")).containsExactly("1");
      old.get(CHECK).is(200);
      assertThat(node.service().get(SERVICE + "/legacy-mode").body())
          .isEqualTo("{\"mode\":\"deny\",\"effective_mode\":\"allow\",\"override\":\"allow\"}");
    }
  }
}
