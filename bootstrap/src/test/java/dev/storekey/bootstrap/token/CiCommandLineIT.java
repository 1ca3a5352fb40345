package dev.storekey.bootstrap.token;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Guarded;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.StubServer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The command line in a CI job, under trusts that are made in a browser. */
class CiCommandLineIT {

  private final Merchant acme = Guarded.merchant();
  private final String ada = acme.join("OWNER");

  @Test
  void theCommandLineExchangesByItselfUnderTrustsMadeInTheConsole() {
    try (Tab tab = Tab.open(Guarded.SERVER.url() + "/trusts");
        StubServer runner = new StubServer()) {
      tab.signIn(ada, Issuer.PASSWORD)
          .type("Name", "From GitHub")
          .type("The repository's id", "acme/shop")
          .press("Create trust")
          .shows("must be the number");
      tab.type("The repository's id", "7")
          .press("Create trust")
          .shows("From GitHub", "ref=refs/heads/main repository_id=7");
      tab.type("Name", "From GitLab")
          .tick("GitLab CI")
          .type("The repository's id", "9")
          .press("Create trust")
          .shows("project_id=9 ref=main ref_type=branch");
      runner.on(
          "/token",
          call ->
              new StubServer.Answer(
                  200,
                  Json.write(
                      Json.of(
                          "value",
                          CiJobsTest.job(
                              "aud", call.uri().getQuery().replaceFirst(".*audience=", ""))))));
      Map<String, String> gitLab =
          Map.of(
              "GITLAB_CI",
              "true",
              "STOREKEY_ID_TOKEN",
              CiJobsTest.job("project_id", "9", "ref", "main", "ref_type", "branch"));
      Path home = Child.newFolder();

      assertThat(
              whoAmI(
                  home,
                  0,
                  Map.of(
                      "GITHUB_ACTIONS",
                      "true",
                      "ACTIONS_ID_TOKEN_REQUEST_URL",
                      runner.url() + "/token?v=2",
                      "ACTIONS_ID_TOKEN_REQUEST_TOKEN",
                      "runner")))
          .contains("From GitHub");
      assertThat(whoAmI(home, 0, gitLab))
          .contains("From GitLab")
          .isEqualTo(whoAmI(home, 0, gitLab));
      assertThat(
              whoAmI(
                  home,
                  3,
                  Map.of(
                      "STOREKEY_ID_TOKEN",
                      CiJobsTest.job("project_id", "9", "ref", "main", "ref_type", "tag"))))
          .contains("matches no trust");
    }
  }

  private String whoAmI(Path home, int exitCode, Map<String, String> job) {
    Map<String, String> environment = new HashMap<>(job);
    environment.putAll(
        Map.of(
            "HOME",
            home.toString(),
            "STOREKEY_URL",
            Guarded.SERVER.url(),
            "STOREKEY_ACCOUNT",
            acme.id));
    Child run =
        new Child(
            home,
            environment,
            List.of(Child.ROOT.resolve("bin/storekey").toString(), "whoami", "--json"));
    assertThat(run.exitCode()).as(run.output()).isEqualTo(exitCode);
    return run.output();
  }
}
