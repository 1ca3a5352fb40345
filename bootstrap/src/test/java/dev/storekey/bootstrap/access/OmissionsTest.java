package dev.storekey.bootstrap.access;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.testing.host.Child;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a check or a rule leaves unsaid grants nothing, on the direct lane and in the framework. */
class OmissionsTest {
  private static final String GATEWAY = "/api/v1/gateway";
  private static final String POLICY =
      """
      rules:
        - {path: /totals, scopes: ["settings:read"]}
        - {path: /either, any_scopes: ["settings:read"]}
        - {path: /filtered, scopes: ["settings:read"], any_shop: true}
        - {path: /who}
        - {methods: [POST], path: /status, public: true}
      """;

  @AutoClose
  private static final Node SERVER =
      Node.serving(ISSUER)
          .set(
              "STOREKEY_POLICY_FILE",
              Child.write(Child.newFolder().resolve("policy.yaml"), POLICY).toString())
          .start();

  private final Merchant acme = new Merchant(SERVER, ISSUER);
  private final Client owner = acme.session("OWNER");
  private final List<Client> forOneShop =
      List.of(
          Merchant.mint(owner, "shops", List.of(acme.shop)),
          acme.sessionOf(acme.join("MEMBER", acme.shop)),
          Merchant.tokenOf(owner, Merchant.serviceAccount(owner, "MERCH", acme.shop)));

  @ParameterizedTest
  @CsvSource({
    "scope=settings:read, 403 shop_not_in_grant",
    "any_scope=settings:read, 403 shop_not_in_grant",
    "scope=settings:read&any_shop=false, 403 shop_not_in_grant",
    "scope=settings:read&any_shop=true, 200",
    "'', 200",
    "any_shop=yes, 400 invalid_request",
    "any_shop=false&any_shop=true, 400 invalid_request",
    "any_shop=true&shop=a.test, 400 invalid_request"
  })
  void aCredentialForSomeShopsPassesACheckOfAScopeOnNoShopOnlyWithAnyShop(
      String query, String outcome) {
    assertThat(forOneShop)
        .allSatisfy(
            caller -> assertThat(outcomes(caller, CHECK + "?" + query)).containsOnly(outcome));
    assertThat(outcomes(owner, CHECK + "?" + query))
        .containsOnly(outcome.startsWith("400") ? outcome : "200");
  }

  @ParameterizedTest
  @CsvSource({
    "/totals, 403 shop_not_in_grant",
    "/either, 403 shop_not_in_grant",
    "/totals?any_shop=true, 403 shop_not_in_grant",
    "/filtered, 200",
    "/who, 200"
  })
  void aRuleWithAScopeAndNoShopLetsItInOnlyWithAnyShop(String target, String outcome) {
    assertThat(forOneShop)
        .allSatisfy(caller -> assertThat(atTheGateway(caller, target)).containsOnly(outcome));
    assertThat(atTheGateway(owner, target)).containsOnly("200");
  }

  @ParameterizedTest
  @CsvSource({
    "/who?_method=DELETE, 403 ambiguous_request",
    "/status?a=1&%5Fmethod=DELETE, 403 ambiguous_request",
    "/who?payment_method=card, 200"
  })
  void aMethodNamedInTheQueryIsAmbiguous(String target, String outcome) {
    assertThat(atTheGateway(owner, target)).containsOnly(outcome);
  }

  private static List<String> atTheGateway(Client caller, String target) {
    return outcomes(caller, GATEWAY, "X-Forwarded-Method: POST", "X-Forwarded-Uri: " + target);
  }

  /**
   * Asks twice on one connection. Only the framework closes one, so it takes the second request.
   */
  private static List<String> outcomes(Client caller, String target, String... headers) {
    String head =
        "GET "
            + target
            + " HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer "
            + caller.credential()
            + "\r\n"
            + Stream.of(headers).map(header -> header + "\r\n").collect(joining());
    List<String> replies =
        List.of(
            SERVER
                .raw(head + "\r\n" + head + "Connection: close\r\n\r\n")
                .split("(?=HTTP/1.1 )", -1));
    assertThat(replies).hasSize(2);
    return replies.stream()
        .map(
            reply ->
                reply
                    .replaceFirst("(?s)HTTP/1.1 (\\d+)(?:.*\"code\":\"(\\w+)\")?.*", "$1 $2")
                    .strip())
        .toList();
  }
}
