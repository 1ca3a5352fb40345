package dev.storekey.cli.ci;

import dev.storekey.cli.api.Credential;
import dev.storekey.cli.api.ServerUrl;
import dev.storekey.cli.terminal.Redaction;
import dev.storekey.cli.time.Time;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A running CI job that can prove who it is. */
public sealed interface Job permits GitHubJob, GitLabJob {
  /**
   * Whether this runs in a supported CI system. The job may still not be set up for OIDC tokens.
   */
  static boolean isDetectedIn(Map<String, String> environment) {
    return GitLabJob.isDetectedIn(environment) || GitHubJob.isDetectedIn(environment);
  }

  /** Prefers a token in {@code STOREKEY_ID_TOKEN}, as GitLab gives, to fetching one from GitHub. */
  static Job of(Map<String, String> environment, Time time, Redaction redaction) {
    return GitLabJob.isDetectedIn(environment)
        ? new GitLabJob(environment, redaction)
        : new GitHubJob(environment, time, redaction);
  }

  /** A secret that every command in this job knows, and no other job does. */
  Credential secret();

  Credential idToken(ServerUrl audience);

  /** How long before its expiry an exchanged token is replaced. */
  Duration renewalMargin();

  /** What to check when the server refuses the job's token. */
  List<String> adviceOnRefusal(ServerUrl server);
}
