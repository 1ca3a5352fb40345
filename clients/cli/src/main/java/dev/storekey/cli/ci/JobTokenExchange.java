package dev.storekey.cli.ci;

import dev.storekey.cli.api.Credential;
import dev.storekey.cli.api.IssuedToken;
import dev.storekey.cli.api.OAuthApi;
import dev.storekey.cli.api.OAuthError;
import dev.storekey.cli.api.ServerUrl;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.file.PrivateFolder;
import dev.storekey.cli.terminal.Redaction;
import dev.storekey.cli.time.Time;
import java.util.Map;

/**
 * Exchanges a CI job's OIDC token for a Storekey token, or reuses the token that an earlier command
 * in the same job cached.
 */
public final class JobTokenExchange {
  private final Map<String, String> environment;
  private final Time time;
  private final Redaction redaction;

  public JobTokenExchange(Map<String, String> environment, Time time, Redaction redaction) {
    this.environment = environment;
    this.time = time;
    this.redaction = redaction;
  }

  public boolean isConfigured() {
    return Job.isDetectedIn(environment) && !account().isEmpty();
  }

  public Credential credentialFor(ServerUrl server) {
    Job job = Job.of(environment, time, redaction);
    return new TokenCache(PrivateFolder.cache(environment), time, redaction)
        .get(
            new CacheKey(server, account(), job.secret()),
            job.renewalMargin(),
            () -> exchange(job, server))
        .credential();
  }

  private IssuedToken exchange(Job job, ServerUrl server) {
    // The audience is the URL that we call, never a value that the server supplies. Otherwise a
    // server could name another service, and replay the token there.
    Credential idToken = job.idToken(server);
    try {
      return new OAuthApi(server, time, redaction).exchange(idToken, account());
    } catch (OAuthError error) {
      // RFC 8693 answers an untrusted job with invalid_request, so here that code means a refusal
      // rather than a usage error.
      Failure failure =
          error.code().equals("invalid_request")
              ? new Failure(ExitCode.REFUSED, error.lines())
              : error;
      throw failure.followedBy(job.adviceOnRefusal(server).toArray(String[]::new));
    }
  }

  private String account() {
    return environment.getOrDefault("STOREKEY_ACCOUNT", "").strip();
  }
}
