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

/** Trades a job's OIDC token for one of Storekey's, unless an earlier command of the job has. */
public final class Exchange {
  private final Map<String, String> environment;
  private final Time time;
  private final Redaction redaction;

  public Exchange(Map<String, String> environment, Time time, Redaction redaction) {
    this.environment = environment;
    this.time = time;
    this.redaction = redaction;
  }

  public boolean isAskedFor() {
    return Job.surrounds(environment) && !account().isEmpty();
  }

  public Credential credentialFor(ServerUrl server) {
    Job job = Job.of(environment, time, redaction);
    return new TokenCache(PrivateFolder.cache(environment), time, redaction)
        .get(
            new CacheKey(server, account(), job.secret()),
            job.renewalMargin(),
            () -> trade(job, server))
        .credential();
  }

  private IssuedToken trade(Job job, ServerUrl server) {
    // The audience is never the server's to choose: it could name another, and use the token there.
    Credential idToken = job.idToken(server);
    try {
      return new OAuthApi(server, time, redaction).exchange(idToken, account());
    } catch (OAuthError error) {
      // RFC 8693 has a job that is not trusted answered with invalid_request, which is no usage
      // error here.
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
