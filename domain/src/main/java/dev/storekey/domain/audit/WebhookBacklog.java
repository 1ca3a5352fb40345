package dev.storekey.domain.audit;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Text;
import java.time.Duration;
import java.time.Instant;

/**
 * The events of one account that have yet to be posted. They are a range of its audit trail, after
 * any that were kept from the trail of a deleted account with the same id.
 *
 * @param nextSeq the first of the range; 0 if there is none
 * @param lastSeq the last of the range. It is raised just before an event is added to the trail.
 * @param kept how many kept events are left
 * @param dueAt when to try next. A node that is posting sets it ahead, which holds the others off.
 * @param tries how many times in a row the first event has failed
 * @param failure why it last failed; empty if it has not
 * @param claim new each time that a node takes the backlog on, so that a slower one stops
 */
public record WebhookBacklog(
    AccountId account,
    long nextSeq,
    long lastSeq,
    long kept,
    Instant dueAt,
    long tries,
    String failure,
    String claim) {
  /** How long an event is tried for. */
  public static final Duration PATIENCE = Duration.ofDays(3);

  private static final Duration FIRST_PAUSE = Duration.ofSeconds(2);
  private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

  public static WebhookBacklog startingWith(AccountId account, long seq, Instant now) {
    return new WebhookBacklog(account, seq, seq, 0, now, 0, "", "");
  }

  /** This backlog once an event with this {@code seq} is expected. */
  public WebhookBacklog expecting(long seq) {
    return new WebhookBacklog(
        account,
        nextSeq == 0 ? seq : nextSeq,
        Math.max(lastSeq, seq),
        kept,
        dueAt,
        tries,
        failure,
        claim);
  }

  /** The most events that it holds. Some in the range may not be wanted. */
  public long size() {
    return kept + (hasRange() ? lastSeq - nextSeq + 1 : 0);
  }

  public boolean hasRange() {
    return nextSeq > 0 && nextSeq <= lastSeq;
  }

  public WebhookBacklog claimed(String by, Instant until) {
    return new WebhookBacklog(account, nextSeq, lastSeq, kept, until, tries, failure, by);
  }

  public WebhookBacklog dueAt(Instant time) {
    return claimed(claim, time);
  }

  /** The events of the range up to this one are dealt with. */
  public WebhookBacklog after(long seq) {
    return new WebhookBacklog(account, seq + 1, lastSeq, kept, dueAt, 0, "", claim);
  }

  public WebhookBacklog withKept(long count) {
    return new WebhookBacklog(account, nextSeq, lastSeq, count, dueAt, 0, "", claim);
  }

  /** The trail is going, and a later account's will be numbered from 1 again. */
  public WebhookBacklog withoutRange() {
    return new WebhookBacklog(account, 0, 0, kept, dueAt, tries, failure, claim);
  }

  /** Each pause is twice the one before, up to an hour. */
  public WebhookBacklog failed(String why, Instant now) {
    Duration pause = FIRST_PAUSE.multipliedBy(1L << Math.min(tries, 20));
    Instant next = now.plus(pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE);
    return new WebhookBacklog(
        account,
        nextSeq,
        lastSeq,
        kept,
        next,
        tries + 1,
        Text.clipped(why, Text.NAME_LENGTH),
        claim);
  }
}
