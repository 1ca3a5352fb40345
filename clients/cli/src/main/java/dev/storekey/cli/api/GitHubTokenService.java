package dev.storekey.cli.api;

import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.terminal.Redaction;
import dev.storekey.cli.time.Time;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;

/** Where a job of GitHub Actions asks for its OIDC token. Each request makes a new one. */
public final class GitHubTokenService {
  public static final String URL_VARIABLE = "ACTIONS_ID_TOKEN_REQUEST_URL";

  private static final String NAME = "GitHub's token service";
  private static final int ATTEMPTS = 3;
  private static final Duration PAUSE = Duration.ofSeconds(2);

  private final String url;
  private final Credential requestToken;
  private final Time time;
  private final Redaction redaction;

  public GitHubTokenService(String url, Credential requestToken, Time time, Redaction redaction) {
    if (!isWebAddress(url)) {
      throw Failure.badUsage(URL_VARIABLE + " does not hold an http or https address.");
    }
    this.url = url;
    this.requestToken = requestToken;
    this.time = time;
    this.redaction = redaction;
  }

  public Credential idToken(ServerUrl audience) {
    for (int attempt = 1; attempt < ATTEMPTS; attempt++) {
      try {
        return request(audience);
      } catch (Outage e) {
        time.pass(PAUSE);
      }
    }
    return request(audience);
  }

  private Credential request(ServerUrl audience) {
    String query =
        (url.contains("?") ? "&" : "?") + new Form().with("audience", audience.value()).encoded();
    try {
      return read(new Http(url + query).as(requestToken).receive());
    } catch (IOException e) {
      throw new Outage(Duration.ZERO, Http.noAnswer(NAME, url, e));
    }
  }

  private Credential read(Reply reply) {
    String answered = NAME + " answered HTTP " + reply.status();
    if (reply.isOutage()) {
      throw new Outage(reply.retryAfter(), answered + ".");
    }
    if (reply.status() == 401 || reply.status() == 403) {
      throw Failure.refused(answered + ". Does the job have the permission 'id-token: write'?");
    }
    return reply
        .json()
        .flatMap(json -> json.text("value"))
        .flatMap(value -> Credential.of(value, redaction))
        .orElseThrow(() -> Failure.unavailable(answered + ", with no token."));
  }

  private static boolean isWebAddress(String url) {
    try {
      return url.matches("(?i)https?://.+") && new URI(url).getHost() != null;
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
