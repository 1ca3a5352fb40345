package dev.storekey.domain.token;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The CI jobs that a {@link Trust} applies to: those from one issuer whose token has all of these
 * claims with exactly these values. The token may have other claims too.
 */
public record JobPattern(String issuer, NavigableMap<String, String> claims) {
  /**
   * A pattern must include one of these ids. Other claims are not enough: a repository's name can
   * be given up and taken by a stranger, and any job can choose its audience.
   */
  private static final List<String> IMMUTABLE_IDS =
      List.of("repository_id", "repository_owner_id", "project_id", "namespace_id");

  private static final Pattern NAME = Pattern.compile("[\\w.:/-]{1,64}");
  private static final int MAX_CLAIMS = 20;
  private static final int MAX_VALUE_LENGTH = 500;

  public JobPattern {
    claims = Collections.unmodifiableNavigableMap(new TreeMap<>(claims));
    if (claims.size() > MAX_CLAIMS) {
      throw Refusal.invalid("claims", "may be at most " + MAX_CLAIMS);
    }
    claims.forEach(JobPattern::requireUsable);
    if (IMMUTABLE_IDS.stream().noneMatch(claims::containsKey)) {
      throw Refusal.invalid(
          "claims",
          "must pin an id that cannot change hands: repository_id or repository_owner_id on GitHub, project_id or namespace_id on GitLab");
    }
  }

  /** The reverse of {@link #lines()}. */
  public static JobPattern ofLines(String issuer, List<String> lines) {
    NavigableMap<String, String> claims = new TreeMap<>();
    for (String line : lines) {
      String[] parts = line.split("=", 2);
      if (parts.length < 2 || claims.put(parts[0].strip(), parts[1].strip()) != null) {
        throw Refusal.invalid("claims", "must each be given once, as name=value");
      }
    }
    return new JobPattern(issuer, claims);
  }

  /** Each claim as {@code name=value}, the form in which people type them and stores keep them. */
  public List<String> lines() {
    return claims.entrySet().stream()
        .map(claim -> claim.getKey() + "=" + claim.getValue())
        .toList();
  }

  public boolean matches(Job job) {
    return issuer.equals(job.issuer()) && job.claims().entrySet().containsAll(claims.entrySet());
  }

  private static void requireUsable(String name, String value) {
    if (!NAME.matcher(name).matches()) {
      throw Refusal.invalid("claims", "must have names such as repository_id and ref");
    }
    if (Text.id("claims." + name, value, MAX_VALUE_LENGTH).contains("*")) {
      throw Refusal.invalid("claims." + name, "is compared exactly, so * would match nothing");
    }
    if (IMMUTABLE_IDS.contains(name)) {
      requireNumericId("claims." + name, value);
    }
  }

  /** Refuses a repository's or an owner's name, given in {@code field} in place of its id. */
  public static void requireNumericId(String field, String value) {
    if (!value.matches("\\d+")) {
      throw Refusal.invalid(
          field, "must be the number, not the name, since a name can change hands");
    }
  }
}
