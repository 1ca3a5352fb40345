package dev.storekey.bootstrap.session;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.STORE_LOGIN;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.Race;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PasswordLoginTest {

  @Test
  void aStoreLoginSetsItsCookieWhichTheApiIgnores() {
    Merchant acme = Shared.merchant();
    Map<String, Object> login =
        Json.of("username", acme.join("MERCH"), "password", Issuer.PASSWORD);
    assertThat(
            NODE.anyone().post(STORE_LOGIN, login).isRefused(409, "store_required").texts("stores"))
        .containsExactly(acme.shop, acme.otherShop);
    login.put("store_code", acme.shop);

    Reply reply = NODE.anyone().post(STORE_LOGIN, login).is(200);

    String jwt = reply.text("access_token");
    assertThat(reply.text("expires_in")).isEqualTo("1800");
    assertThat(
            Stream.of("store_id", "store_code", "store_role")
                .map(claim -> Json.claimsOf(jwt).get(claim)))
        .containsExactlyElementsOf(reply.json().get("store"));
    assertThat(reply.header("Set-Cookie"))
        .startsWith("store_token=" + jwt)
        .containsIgnoringCase("HttpOnly")
        .contains("Secure", "Path=/store;");
    NODE.anyone()
        .with("Cookie", "store_token=" + jwt)
        .get("/api/v1/store/profile")
        .isRefused(401, "authentication_required");
    assertThat(NODE.anyone().as(jwt).get("/api/v1/store/team").each("members", "role"))
        .containsExactly("MERCH");
    assertThat(NODE.log()).doesNotContain(Issuer.PASSWORD);
  }

  @Test
  void tenFailuresInAMinuteStopAnAddressAndEmailHoweverFastTheyComeAndWhateverTheyClaim() {
    Merchant acme = Shared.merchant();
    String ada = acme.join("OWNER");

    List<Integer> statuses =
        Race.of(
            20,
            i ->
                NODE.anyone()
                    .with("X-Forwarded-For", "192.0.2." + i)
                    .post(
                        STORE_LOGIN,
                        Json.of(
                            "username",
                            i % 2 == 0 ? ada : ada.toUpperCase(Locale.ROOT),
                            "password",
                            "guess"))
                    .status());

    assertThat(statuses.stream().collect(groupingBy(status -> status, counting())))
        .isEqualTo(Map.of(401, 10L, 429, 10L));
    Reply refused =
        NODE.anyone()
            .post(STORE_LOGIN, Json.of("username", ada, "password", Issuer.PASSWORD))
            .isRefused(429, "rate_limited");
    assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 61);
    acme.storeSession("OWNER").get(CHECK).is(200);
  }

  @Test
  void theLocalProviderTakesTheDemoPasswordOverPlainHttp() {
    try (Node node = Node.dev().start()) {
      Reply reply =
          node.anyone()
              .post(
                  STORE_LOGIN,
                  Json.of("username", "owner@globex.test", "password", "storekey-demo"))
              .is(200);

      assertThat(reply.json().at("/store/code").asText()).isEqualTo("shop.globex.test");
      assertThat(reply.header("Set-Cookie")).doesNotContain("Secure");
    }
  }
}
