package dev.storekey.cli;

import static dev.storekey.cli.StubServer.reply;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class LogoutTest extends OAuthFixture {
  @Test
  void revokesAndForgets() {
    run("login");

    assertThat(run("logout"))
        .isEqualTo(new Outcome(0, "Logged out of " + server.url() + ".\n", ""));
    assertThat(server.forms(REVOKE))
        .containsExactly(List.of("token=secret-token-1", "client_id=storekey-cli"));
    assertThat(credentials()).content().doesNotContain("secret-token-1");
    assertThat(run("whoami").exit()).isEqualTo(3);
  }

  @Test
  void withNoLoginItTouchesNothing() {
    environment.put("STOREKEY_TOKEN", TOKEN);

    Outcome outcome = run("logout");

    assertThat(outcome.exit()).isZero();
    assertThat(outcome.out()).startsWith("Not logged in");
    assertThat(outcome.err()).contains("STOREKEY_TOKEN is still set");
    assertThat(server.requests).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theTokenStaysUntilTheServerHasRevokedIt() {
    run("login");
    server.inTurn(REVOKE, HANG_UP, reply(503, "{}"), reply(200, "<html>"), reply(200, ""));

    for (int attempt = 0; attempt < 3; attempt++) {
      Outcome outcome = run("logout");
      assertThat(outcome.exit()).isEqualTo(5);
      assertThat(outcome.err()).contains("stays saved");
    }
    assertThat(run("logout", "--json").out()).contains("\"revoked\": true");
  }

  @Test
  void aLoginMadeMeanwhileStays() {
    run("login");
    server.on(
        REVOKE,
        exchange -> {
          Files.writeString(
              credentials(), Files.readString(credentials()).replace("token-1", "token-7"));
          reply(200, "").give(exchange);
        });

    assertThat(run("logout").err()).contains("That change stays");
    assertThat(bearer()).isEqualTo("secret-token-7");
  }
}
