package dev.storekey.domain.account;

import java.time.Instant;

/**
 * The times that put the changes to a membership in order. {@link #NEVER} stands for an event that
 * has not happened. The time of the last confirmation is {@link Membership#confirmedAt()}.
 *
 * @param changedAt when Storekey last admitted the member or changed their role, by its own clock
 * @param removedAt when Storekey last removed the person, by its own clock. It is kept if they
 *     rejoin.
 * @param reportedAt the time of the newest directory report applied, by the directory's clock
 */
public record MembershipTimes(Instant changedAt, Instant removedAt, Instant reportedAt) {
  public static final Instant NEVER = Instant.EPOCH;

  static final MembershipTimes NONE = new MembershipTimes(NEVER, NEVER, NEVER);

  /** Whether a directory's report from this time is newer than every change and every report. */
  boolean areAllBefore(Instant time) {
    return latest().isBefore(time);
  }

  Instant latest() {
    return later(later(changedAt, removedAt), reportedAt);
  }

  /**
   * Records a change. The time never moves backwards, since the node that made the previous change
   * may have a faster clock.
   */
  MembershipTimes withChange(Instant now) {
    return new MembershipTimes(later(changedAt, now), removedAt, reportedAt);
  }

  /** The removal supersedes every report so far, so the time of the last one is dropped. */
  MembershipTimes withRemoval(Instant now) {
    return new MembershipTimes(NEVER, later(later(changedAt, removedAt), now), NEVER);
  }

  MembershipTimes withReport(Instant asOf) {
    return new MembershipTimes(changedAt, removedAt, asOf);
  }

  static Instant later(Instant one, Instant other) {
    return one.isAfter(other) ? one : other;
  }
}
