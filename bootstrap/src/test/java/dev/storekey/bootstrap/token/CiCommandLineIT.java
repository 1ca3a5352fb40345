package dev.storekey.bootstrap.token;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Guarded;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Routes;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.Samples;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.StubServer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
    Child run = start(home, job, "whoami", "--json");
    assertThat(run.exitCode()).as(run.output()).isEqualTo(exitCode);
    return run.output();
  }

  private Child start(Path home, Map<String, String> job, String... arguments) {
    Map<String, String> environment = new HashMap<>(job);
    environment.putAll(
        Map.of(
            "HOME",
            home.toString(),
            "STOREKEY_URL",
            Guarded.SERVER.url(),
            "STOREKEY_ACCOUNT",
            acme.id));
    return new Child(
        home,
        environment,
        Stream.concat(
                Stream.of(Child.ROOT.resolve("bin/storekey").toString()), Stream.of(arguments))
            .toList());
  }

  @Test
  void aJobThatAsksAndWaitsEndsWithZeroOnApprovalAndSixOnARefusal() {
    Client owner = acme.sessionOf(ada);
    String requests = acme.settings() + "/deploy-requests";
    owner.put("/tenants/" + acme.id + "/rules", Json.of("live_changes", "approval")).is(200);
    owner
        .post(
            Routes.STOREFRONT + "/auth/trusts",
            Json.of(
                "name",
                "Release",
                "issuer",
                Guarded.CI.url(),
                "claims",
                Json.of("repository_id", "7", "ref", "refs/heads/main"),
                "scopes",
                List.of("settings:read", "settings:write"),
                "shops",
                List.of(acme.shop)))
        .is(201);
    Client merch =
        acme.sessionOf(
            Samples.unique("merch-")
                .transform(
                    sub -> {
                      Guarded.SERVER
                          .service()
                          .put(
                              acme.member(sub),
                              Json.of("email", "merch@acme.test", "role", "MERCH"))
                          .is(201);
                      return sub;
                    }));

    Map.of("approve", 0, "decline", 6)
        .forEach(
            (answer, exitCode) -> {
              merch
                  .post(acme.settings() + "?theme_id=7", Json.of("settings", Json.of("a", answer)))
                  .is(200);
              Child job =
                  start(
                          Child.newFolder(),
                          Map.of("GITLAB_CI", "true", "STOREKEY_ID_TOKEN", CiJobsTest.job()),
                          "settings",
                          "deploy",
                          acme.shop,
                          "--theme",
                          "7",
                          "--request",
                          "--wait")
                      .awaitOutput("Waiting");
              owner
                  .post(
                      requests
                          + "/"
                          + owner.get(requests).each("requests", "requestId").get(0)
                          + "/"
                          + answer,
                      null)
                  .is(200);

              assertThat(job.exitCode()).as(job.output()).isEqualTo(exitCode);
            });
    assertThat(owner.get(acme.settings()).json().get("settings"))
        .hasToString("{\"a\":\"approve\"}");
  }
}
