package dev.storekey.testing.fake;

import static java.util.stream.Collectors.toMap;

import dev.storekey.application.port.token.CiIssuers;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.Job;
import dev.storekey.testing.Samples;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Vouches for whatever job a test describes. */
public final class FakeCiIssuers implements CiIssuers {
  public static final String NAME = "https://ci.example.test";

  private final Map<String, Job> jobs = new ConcurrentHashMap<>();

  /** A new job's token, with claims as {@code name=value}. */
  public Secret job(String... claims) {
    String id = Samples.ENTROPY.newId();
    jobs.put(
        id,
        new Job(
            NAME,
            Stream.of(claims)
                .map(claim -> claim.split("=", 2))
                .collect(toMap(claim -> claim[0], claim -> claim[1])),
            id,
            Samples.NOW.plusSeconds(300)));
    return new Secret(id);
  }

  @Override
  public List<String> names() {
    return List.of(NAME);
  }

  @Override
  public Job verify(Secret token) {
    return Optional.ofNullable(jobs.get(token.reveal()))
        .orElseThrow(() -> Refusal.invalid("subject_token", "is not a job's"));
  }
}
