package dev.storekey.bootstrap.token;

import static dev.storekey.bootstrap.harness.Routes.AUDIT;
import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.GitHubScanner;
import dev.storekey.bootstrap.harness.Guarded;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.domain.shared.Sha256;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class SecretScanningTest {
  private final Merchant acme = Guarded.merchant();
  private final Client owner = acme.session("OWNER");
  private final Client token = Merchant.mint(owner);
  private final String report =
      Json.write(
          List.of(
              Json.of("type", "storekey_token"),
              Json.of(
                  "token",
                  token.credential(),
                  "type",
                  "storekey_token",
                  "url",
                  "",
                  "source",
                  "content"),
              Json.of("token", "mqsft_look-alike", "type", "é")));

  @Test
  void aSignedReportRevokesItsTokensAndGetsTheSameFeedbackWhenItIsRepeated() {
    Reply reply = send(report, report).is(200);

    token.get(CHECK).isRefused(401, "credential_revoked");
    assertThat(reply.json().findValuesAsText("label"))
        .containsExactly("true_positive", "false_positive");
    assertThat(reply.json().findValuesAsText("token_type")).containsExactly("storekey_token", "é");
    assertThat(reply.json().at("/0/token_hash").asText())
        .isEqualTo(HexFormat.of().formatHex(Sha256.of(token.credential())));
    assertThat(send(report, report).is(200).body()).isEqualTo(reply.body());
    assertThat(owner.get(AUDIT).body()).containsOnlyOnce("leak_report");
  }

  @Test
  void aReportThatGitHubDidNotSignRevokesNothing() {
    send(report, report + " ").isRefused(401, "invalid_credential");
    Guarded.SERVER.service().post(GitHubScanner.PATH, report).isRefused(401, "invalid_credential");
    send("{}", "{}").isInvalid("body");
    send("[", "[").isInvalid("body");

    token.get(CHECK).is(200);
  }

  private static Reply send(String signed, String body) {
    return GitHubScanner.signing(Guarded.SERVER, signed).post(GitHubScanner.PATH, body);
  }
}
