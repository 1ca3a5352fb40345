package dev.storekey.domain.mail;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Coded;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.Text;
import dev.storekey.domain.shared.UserId;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that is to be mailed. It names what it is about, and the mail is written when it is
 * sent, so none tells of what is no longer so. A notice for several people is first split into one
 * for each.
 *
 * @param id follows from what it is about, so that adding it twice mails it once
 * @param subject the id of what it is about
 * @param reader the member that it is for; null for an invite, and until it is split
 * @param content what cannot be looked up later, such as an invite's link. It is dropped once the
 *     notice is settled.
 * @param dueAt when to try next. A node that is sending sets it ahead, which holds the others off.
 *     In a settled notice, it is when that happened.
 * @param failure why its last try failed; empty if none has
 * @param revision rises with each change, for optimistic locking
 */
public record Notice(
    String id,
    AccountId account,
    Kind kind,
    String subject,
    @Nullable UserId reader,
    @Nullable Sealed content,
    Instant createdAt,
    State state,
    Instant dueAt,
    long tries,
    String failure,
    long revision) {
  /** How long a mail is tried for. */
  private static final Duration PATIENCE = Duration.ofDays(3);

  private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(15);

  /**
   * What a notice tells of. Each kind has a queue of its own, so that a large import holds up no
   * request for approval.
   */
  public enum Kind implements Coded {
    INVITE,
    PLATFORM_INVITE,
    DEPLOY_REQUESTED,
    DEPLOY_DECIDED,
    TOKEN_EXPIRING,
    MEMBERSHIP_ENDING
  }

  /** A settled notice is kept for a while, so that it is not added again. */
  public enum State implements Coded {
    WAITING,
    /** It has been sent or split, or was no longer news. */
    DONE,
    GIVEN_UP
  }

  public static Notice of(
      AccountId account, Kind kind, String subject, @Nullable Sealed content, Instant now) {
    return new Notice(
        idOf(account, kind, subject),
        account,
        kind,
        subject,
        null,
        content,
        now,
        State.WAITING,
        now,
        0,
        "",
        0);
  }

  public static String idOf(AccountId account, Kind kind, String subject) {
    return Sha256.hex(account.value() + "\n" + kind.code() + "\n" + subject, 16);
  }

  /** The copy for one of its readers. */
  public Notice to(UserId member, Instant now) {
    return new Notice(
        Sha256.hex(id + "\n" + member.value(), 16),
        account,
        kind,
        subject,
        member,
        content,
        now,
        State.WAITING,
        now,
        0,
        "",
        0);
  }

  public boolean isDueAt(Instant now) {
    return state == State.WAITING && !dueAt.isAfter(now);
  }

  public Notice heldUntil(Instant time) {
    return next(State.WAITING, time, tries, failure);
  }

  public Notice done(Instant now) {
    return next(State.DONE, now, tries, "");
  }

  public Notice givenUp(String why, Instant now) {
    return next(State.GIVEN_UP, now, tries + 1, why);
  }

  /** Each pause is twice the one before, up to a quarter of an hour. */
  public Notice failed(String why, Instant now) {
    Duration pause =
        Collections.min(
            List.of(FIRST_PAUSE.multipliedBy(1L << Math.min(tries, 20)), LONGEST_PAUSE));
    return now.isBefore(createdAt.plus(PATIENCE))
        ? next(State.WAITING, now.plus(pause), tries + 1, why)
        : givenUp(why, now);
  }

  private Notice next(State reached, Instant due, long tried, String why) {
    return new Notice(
        id,
        account,
        kind,
        subject,
        reader,
        reached == State.WAITING ? content : null,
        createdAt,
        reached,
        due,
        tried,
        Text.clipped(why, Text.NAME_LENGTH),
        revision + 1);
  }
}
