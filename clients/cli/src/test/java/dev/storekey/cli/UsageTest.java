package dev.storekey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest extends CliFixture {
  private static final String KEY = "s3cret-legacy-key";

  @BeforeEach
  void aCaller() {
    server.on("GET /auth/me", 200, "{\"actor_id\":\"a\"}");
  }

  @Test
  void theHelpListsTheServersCommandsToo() {
    assertThat(run("--help").out())
        .contains(
            "whoami",
            "settings",
            "  dev ",
            "  serve ",
            "keys init",
            "  backup ",
            "  restore ",
            "  prepare ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "login",
        "logout",
        "whoami",
        "shops",
        "completion",
        "settings",
        "settings backup",
        "settings diff",
        "settings push",
        "settings deploy",
        "settings rollback",
        "settings history"
      })
  void everyCommandHasHelp(String command) {
    Outcome outcome = run((command + " --help").split(" "));

    assertThat(outcome.exit()).isZero();
    assertThat(outcome.out()).startsWith("Usage: storekey " + command);
    assertThat(run(("help " + command).split(" "))).isEqualTo(outcome);
  }

  @Test
  void completionKnowsTheCommands() {
    assertThat(run("completion").out())
        .contains("complete -F _complete_storekey", "rollback", "--theme")
        .doesNotContain("\\u00");
  }

  @Test
  void sharedOptionsGoBeforeOrAfterTheCommand() {
    environment.put("STOREKEY_URL", "not used");

    Outcome before = run("--json", "--url", server.url() + "/", "--api-key", KEY, "whoami");
    Outcome after = run("whoami", "--json", "--url", server.url(), "--api-key=" + KEY);

    assertThat(before).isEqualTo(after);
    assertThat(before.out()).isEqualTo("{\n  \"actor_id\": \"a\"\n}\n");
    assertThat(before.err()).startsWith("Warning: --api-key");
    assertThat(server.requests)
        .extracting(StubServer.Request::authorization)
        .containsOnly("Bearer " + KEY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"first", " first\r\n", "\"first\"", "Bearer first"})
  void theFirstVariableWinsHoweverItWasPasted(String pasted) {
    environment.put("MARQO_STOREFRONT_TOKEN", pasted);

    run("whoami");

    assertThat(server.requests.get(0).authorization()).isEqualTo("Bearer first");
  }

  @Test
  void withNoCredentialNothingIsSent() {
    environment.remove("STOREKEY_TOKEN");

    assertThat(run("whoami").exit()).isEqualTo(3);
    assertThat(server.requests).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      KEY                                     | Unknown command
      help KEY                                | Unknown command
      whoami KEY                              | Too many arguments
      whoami --apikey KEY                     | Did you mean --api-key?
      whoami --apikey=KEY                     | Unknown option
      whoami --json=KEY                       | --json cannot take that value
      whoami --url --api-key=KEY              | Missing --url URL
      whoami --url KEY                        | must be an address
      whoami --api-key KEY --api-key KEY      | more than once
      whoami --api-key KEYé                   | does not hold a credential
      whoami --api-key=                       | does not hold a credential
      settings push                           | Missing SHOP
      settings push a.test                    | Missing FILE
      settings deploy a.test --api-key KEY    | Missing --theme ID
      settings rollback a.test --theme KEY    | Unknown option
      settings history a.test -n KEY          | --limit N cannot take that value
      settings backup a/KEY                   | SHOP must be a domain
      settings diff a.test KEY --api-key KEY  | Cannot read [redacted]
      """)
  void badUsageNamesTheCauseAndNoCredential(String line, String cause) {
    Outcome outcome = run(line.replace("KEY", KEY).split(" "));

    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.out() + outcome.err()).contains(cause).doesNotContain(KEY);
    assertThat(server.requests).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TOKEN,
        "mqscim_abcdefghijkl_abcdefghijklmnopqrstuvwxyz",
        "mqsfa_abcdefghijkl_0123456789abcdef0123456789",
        "mqsfr_abcdefghijkl_0123456789abcdef0123456789"
      })
  void aCredentialThatTheServerEchoesIsBlankedOut(String echoed) {
    server.on(
        "GET /auth/me", 401, "{\"code\":\"invalid_credential\",\"detail\":\"Not " + echoed + "\"}");

    Outcome outcome = run("whoami", "--json");

    assertThat(outcome.out() + outcome.err()).contains("Not [redacted]").doesNotContain(echoed);
  }
}
