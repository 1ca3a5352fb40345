package dev.storekey.bootstrap.token;

import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Guarded;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which OAuth libraries and gateways differ. */
class OAuthClientsTest {
  private static final String POLL =
      "grant_type=urn:ietf:params:oauth:grant-type:device_code&device_code=";

  private final Client anyone = Guarded.SERVER.anyone();

  @Test
  void aGeneratedClientMayAcceptOnlyErrorsFromARouteThatHasNoOtherBody() {
    Client owner = Guarded.merchant().session("OWNER");
    String token = TOKENS + "/" + Merchant.idOf(Merchant.mint(owner));

    owner.with("Accept", "image/png").delete(token).isRefused(406, "not_acceptable");
    owner.with("Accept", "application/problem+json").delete(token).is(204);
  }

  @ParameterizedTest
  @CsvSource({
    "Basic api:KEY, '', 200",
    "'', &client_id=api&client_secret=KEY, 200",
    "Basic api:KEY, &client_id=api&client_secret=KEY, 200",
    "Basic api:KEY, &client_id=api&token_type_hint=access_token&tenant=a&x=, 200",
    "Bearer KEY, '', 200",
    "'', &client_id=api, 401",
    "'', &client_id=KEY&client_secret=, 401",
    "Basic KEY:wrong, &client_secret=wrong, 401",
    "Bearer SESSION, '', 401"
  })
  void introspectionTakesAServiceKeyInEachWayAndNothingElse(
      String header, String form, int status) {
    String session = Guarded.merchant().session("OWNER").credential();
    String sent = header.replace("KEY", Node.SERVICE_KEY).replace("SESSION", session);
    Client caller =
        sent.isEmpty()
            ? anyone
            : sent.startsWith("Basic")
                ? basic(sent.substring(6))
                : anyone.with("Authorization", sent);

    Reply reply =
        caller
            .postForm(
                "/oauth/introspect", "token=" + session + form.replace("KEY", Node.SERVICE_KEY))
            .is(status);

    assertThat(reply.text(status == 200 ? "active" : "error"))
        .isEqualTo(status == 200 ? "true" : "invalid_client");
  }

  @ParameterizedTest
  @CsvSource({
    "client_secret=, 200",
    "nonce=1&ui_locales=de&code_challenge=a, 200",
    "Scopes=settings:read, 400",
    "shpo=a.test, 400",
    "resource=a, 400"
  })
  void anUnknownParameterIsIgnoredUnlessItMayAskForLess(String more, int status) {
    anyone.postForm("/oauth/device_authorization", "client_id=storekey-cli&" + more).is(status);
  }

  /**
   * As golang.org/x/oauth2 does: first with the client's id in a Basic header, then in the form.
   */
  @Test
  void aPollThatIsSentInBothWaysCountsOnceAndAFastPollerIsStillSlowedDown() {
    String code =
        anyone
            .postForm("/oauth/device_authorization", "client_id=storekey-cli")
            .is(200)
            .text("device_code");
    Supplier<List<String>> poll =
        () ->
            List.of(
                basic("storekey-cli:").postForm("/oauth/token", POLL + code).text("error"),
                anyone
                    .postForm("/oauth/token", POLL + code + "&client_id=storekey-cli")
                    .text("error"));

    assertThat(poll.get()).containsOnly("authorization_pending");
    assertThat(poll.get()).containsOnly("slow_down");
  }

  private Client basic(String pair) {
    return anyone.with(
        "Authorization", "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
  }
}
