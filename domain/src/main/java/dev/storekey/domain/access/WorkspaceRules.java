package dev.storekey.domain.access;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Coded;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a workspace's owners demand of everybody in it. The rules are part of the account, which
 * every check reads anyway, so they hold from the next request on.
 *
 * @param maxTokenDays how long any of its tokens works, counted from when it was made
 */
public record WorkspaceRules(
    long maxTokenDays, Inviters invites, LiveChanges liveChanges, AppRules apps)
    implements Precondition.Versioned {
  public static final long MOST_TOKEN_DAYS = 365;
  public static final WorkspaceRules DEFAULT =
      new WorkspaceRules(MOST_TOKEN_DAYS, Inviters.ANYONE, LiveChanges.DIRECT, AppRules.DEFAULT);

  private static final long USUAL_TOKEN_DAYS = 90;

  /** Who may invite. */
  public enum Inviters implements Coded {
    ANYONE,
    OWNERS;

    public static Inviters parse(String code) {
      return Coded.find(values(), code)
          .orElseThrow(() -> Refusal.invalid("invites", "must be anyone or owners"));
    }
  }

  /** How a live shop is changed. */
  public enum LiveChanges implements Coded {
    DIRECT,
    APPROVAL;

    public static LiveChanges parse(String code) {
      return Coded.find(values(), code)
          .orElseThrow(() -> Refusal.invalid("live_changes", "must be direct or approval"));
    }
  }

  /** Whatever is null stays as it is. */
  public record Change(
      @Nullable Long maxTokenDays,
      @Nullable Inviters invites,
      @Nullable LiveChanges liveChanges,
      AppRules.@Nullable Mode apps) {}

  public WorkspaceRules {
    if (maxTokenDays < 1 || maxTokenDays > MOST_TOKEN_DAYS) {
      throw Refusal.invalid("max_token_days", "must be from 1 to " + MOST_TOKEN_DAYS);
    }
  }

  public WorkspaceRules after(Change change) {
    return new WorkspaceRules(
        requireNonNullElse(change.maxTokenDays(), maxTokenDays),
        requireNonNullElse(change.invites(), invites),
        requireNonNullElse(change.liveChanges(), liveChanges),
        new AppRules(requireNonNullElse(change.apps(), apps.mode()), apps.decisions()));
  }

  public WorkspaceRules deciding(ClientId app, AppRules.Decision decision) {
    return new WorkspaceRules(maxTokenDays, invites, liveChanges, apps.deciding(app, decision));
  }

  public Duration longestToken() {
    return Duration.ofDays(maxTokenDays);
  }

  /** The lifetime of a token whose maker names none. */
  public Duration usualToken() {
    return Duration.ofDays(Math.min(USUAL_TOKEN_DAYS, maxTokenDays));
  }

  public void requireAllowsTokenOf(Duration lifetime) {
    if (lifetime.compareTo(longestToken()) > 0) {
      throw Refusal.invalid(
          "expires_in_days", "must be from 1 to " + maxTokenDays + ", by this workspace's rules");
    }
  }

  public boolean needApproval() {
    return liveChanges == LiveChanges.APPROVAL;
  }

  /**
   * Refuses a change to a live shop that nobody has approved, unless the workspace allows such
   * changes.
   */
  public void requireDirectChanges(String advice) {
    if (needApproval()) {
      throw Reason.APPROVAL_REQUIRED.because(
          "In this workspace, a second person must approve each change to a live shop. " + advice);
    }
  }

  @Override
  public String version() {
    return Precondition.versionOf(summary());
  }

  /** As the audit trail has them. */
  @Override
  public String summary() {
    return "max_token_days="
        + maxTokenDays
        + " invites="
        + invites.code()
        + " live_changes="
        + liveChanges.code()
        + " apps="
        + apps.mode().code();
  }
}
