package dev.storekey.domain.token;

import static java.util.stream.Collectors.joining;

import dev.storekey.domain.shared.Text;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * A CI job whose OIDC token has just been verified against one of the configured issuers.
 *
 * @param fingerprint the same for every copy of the job's token, and for no other token
 */
public record Job(
    String issuer, Map<String, String> claims, String fingerprint, Instant expiresAt) {
  private static final List<String> IDENTIFYING_CLAIMS =
      List.of(
          "repository",
          "repository_id",
          "project_path",
          "project_id",
          "ref",
          "ref_type",
          "run_id",
          "job_id");

  public Job {
    claims = Map.copyOf(claims);
  }

  /** The claims that help a person to recognise the job, such as its repository and ref. */
  public String describe() {
    return Text.clipped(
        IDENTIFYING_CLAIMS.stream()
            .filter(claims::containsKey)
            .map(name -> name + "=" + claims.get(name))
            .collect(joining(" ")),
        2 * Text.NAME_LENGTH);
  }
}
