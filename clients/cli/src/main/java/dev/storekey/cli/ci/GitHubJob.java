package dev.storekey.cli.ci;

import dev.storekey.cli.api.Credential;
import dev.storekey.cli.api.GitHubTokenService;
import dev.storekey.cli.api.ServerUrl;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.terminal.Redaction;
import dev.storekey.cli.time.Time;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A job of GitHub Actions. It can fetch any number of OIDC tokens, for any audience. */
final class GitHubJob implements Job {
  private static final String TOKEN_VARIABLE = "ACTIONS_ID_TOKEN_REQUEST_TOKEN";

  private final Credential requestToken;
  private final GitHubTokenService service;

  GitHubJob(Map<String, String> environment, Time time, Redaction redaction) {
    String url = environment.getOrDefault(GitHubTokenService.URL_VARIABLE, "").strip();
    String token = environment.getOrDefault(TOKEN_VARIABLE, "");
    if (url.isEmpty() || token.isBlank()) {
      throw Failure.refused(
          "GitHub Actions gives this job no OIDC token. Add 'id-token: write' to its 'permissions'.",
          "A pull request from a fork does not get that permission.");
    }
    this.requestToken = Credential.given(TOKEN_VARIABLE, token, redaction);
    this.service = new GitHubTokenService(url, requestToken, time, redaction);
  }

  static boolean isDetectedIn(Map<String, String> environment) {
    return "true".equals(environment.get("GITHUB_ACTIONS"))
        || !environment.getOrDefault(GitHubTokenService.URL_VARIABLE, "").isBlank();
  }

  @Override
  public Credential secret() {
    return requestToken;
  }

  @Override
  public Credential idToken(ServerUrl audience) {
    return service.idToken(audience);
  }

  @Override
  public Duration renewalMargin() {
    return Duration.ofMinutes(1);
  }

  @Override
  public List<String> adviceOnRefusal(ServerUrl server) {
    return List.of(
        "A trust of STOREKEY_ACCOUNT must match this repository and ref, and "
            + server.value()
            + " must be the server's public URL.");
  }
}
