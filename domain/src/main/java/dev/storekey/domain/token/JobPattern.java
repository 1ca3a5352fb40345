package dev.storekey.domain.token;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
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

  private static final List<String> GITLAB_IDS = List.of("project_id", "namespace_id");

  /** The claims that limit which branches, tags or environments a job may run on. */
  private static final List<String> PLACES =
      List.of("ref", "ref_path", "ref_protected", "workflow_ref", "environment", "sub");

  private static final String EVENT = "event_name";
  private static final String REF_TYPE = "ref_type";

  /**
   * GitHub's events that somebody with no right to push can cause, directly or through another
   * workflow or app, and whose jobs still get the base repository's id and an OIDC token. A {@code
   * pull_request} from a fork is not among them, since GitHub gives its job no such token.
   */
  private static final Set<String> STRANGERS_EVENTS =
      Set.of(
          "check_run",
          "check_suite",
          "commit_comment",
          "discussion",
          "discussion_comment",
          "fork",
          "gollum",
          "issue_comment",
          "issues",
          "pull_request_review",
          "pull_request_review_comment",
          "pull_request_target",
          "status",
          "watch",
          "workflow_run");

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

  /** Refuses a pattern that anybody who can push a branch would match. */
  public JobPattern requireLimitedRefs() {
    if (PLACES.stream().noneMatch(claims::containsKey)) {
      throw Refusal.invalid(
          "claims",
          "must pin ref, ref_protected or environment, or anybody who can push a branch gets the token. If you mean that, send any_ref");
    }
    return this;
  }

  /** A job that a stranger could have started matches only a pattern that names its event. */
  public boolean matches(Job job) {
    return isSatisfiedBy(job) && (claims.containsKey(EVENT) || strangersEventOf(job).isEmpty());
  }

  /** The event for which {@link #matches} refuses a job that has every claim. */
  public Optional<String> unpinnedEventOf(Job job) {
    return strangersEventOf(job).filter(any -> isSatisfiedBy(job) && !matches(job));
  }

  private static Optional<String> strangersEventOf(Job job) {
    return Optional.ofNullable(job.claims().get(EVENT)).filter(STRANGERS_EVENTS::contains);
  }

  private boolean isSatisfiedBy(Job job) {
    return issuer.equals(job.issuer())
        && job.claims().entrySet().containsAll(claims.entrySet())
        && (!meansABranch() || "branch".equals(job.claims().get(REF_TYPE)));
  }

  /**
   * GitLab's {@code ref} is the short name, and anybody who can push a tag can name it like a
   * branch.
   */
  private boolean meansABranch() {
    return GITLAB_IDS.stream().anyMatch(claims::containsKey)
        && claims.containsKey("ref")
        && !claims.containsKey(REF_TYPE);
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
