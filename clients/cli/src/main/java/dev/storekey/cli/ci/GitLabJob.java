package dev.storekey.cli.ci;

import dev.storekey.cli.api.Credential;
import dev.storekey.cli.api.ServerUrl;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.terminal.Redaction;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A job of GitLab CI. It is handed one OIDC token as it starts, and can get no other. */
final class GitLabJob implements Job {
  private static final String VARIABLE = "STOREKEY_ID_TOKEN";

  private final Credential idToken;

  GitLabJob(Map<String, String> environment, Redaction redaction) {
    String given = environment.getOrDefault(VARIABLE, "");
    if (given.isBlank()) {
      throw Failure.refused(
          "GitLab gives this job no OIDC token. Declare "
              + VARIABLE
              + " under its 'id_tokens', with the server's URL as 'aud'.");
    }
    this.idToken = Credential.given(VARIABLE, given, redaction);
  }

  static boolean isDetectedIn(Map<String, String> environment) {
    return "true".equals(environment.get("GITLAB_CI"))
        || !environment.getOrDefault(VARIABLE, "").isBlank();
  }

  @Override
  public Credential secret() {
    return idToken;
  }

  @Override
  public Credential idToken(ServerUrl audience) {
    return idToken;
  }

  /** Zero, since the job cannot get another OIDC token with which to renew early. */
  @Override
  public Duration renewalMargin() {
    return Duration.ZERO;
  }

  @Override
  public List<String> adviceOnRefusal(ServerUrl server) {
    return List.of(
        "A trust of STOREKEY_ACCOUNT must match this project and ref, and 'aud' must be the server's public URL.",
        VARIABLE
            + " is exchanged once, for 15 minutes. Later work needs another job, or a second token from 'id_tokens'.");
  }
}
