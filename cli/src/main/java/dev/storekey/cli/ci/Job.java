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
  /** Whether this is a CI system whose jobs can, though this one may not be set up to. */
  static boolean surrounds(Map<String, String> environment) {
    return GitLabJob.surrounds(environment) || GitHubJob.surrounds(environment);
  }

  /** A token that was handed over by name goes before one that could be fetched. */
  static Job of(Map<String, String> environment, Time time, Redaction redaction) {
    return GitLabJob.surrounds(environment)
        ? new GitLabJob(environment, redaction)
        : new GitHubJob(environment, time, redaction);
  }

  /** What all commands of this job know, and no other job does. */
  Credential secret();

  Credential idToken(ServerUrl audience);

  /** How long before its end an exchanged token is replaced. */
  Duration renewalMargin();

  /** What to check when the server refuses the job's token. */
  List<String> adviceOnRefusal(ServerUrl server);
}
