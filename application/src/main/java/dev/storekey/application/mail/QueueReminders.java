package dev.storekey.application.mail;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.outbox.Outbox;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.token.CliToken;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.stream.Stream;

/**
 * Queues a warning for each token and membership that has entered its last seven days. One node at
 * a time looks for them.
 */
public final class QueueReminders {
  /** How often to call {@link #runDue}, which then looks at the memberships. */
  public static final Duration LOOK_EVERY = Duration.ofSeconds(30);

  /** Less often, since it reads every token. */
  private static final Duration TOKENS_EVERY = Duration.ofHours(6);

  private static final Duration AHEAD = Duration.ofDays(7);

  /** Long enough for a job that runs once a month. */
  private static final Duration IN_USE_FOR = Duration.ofDays(35);

  private static final int BATCH = 100;

  private final Accounts accounts;
  private final Memberships memberships;
  private final CliTokens tokens;
  private final ExpiringValues turns;
  private final Outbox outbox;
  private final InstantSource clock;

  public QueueReminders(
      Accounts accounts,
      Memberships memberships,
      CliTokens tokens,
      ExpiringValues turns,
      Outbox outbox,
      InstantSource clock) {
    this.accounts = accounts;
    this.memberships = memberships;
    this.tokens = tokens;
    this.turns = turns;
    this.outbox = outbox;
    this.clock = clock;
  }

  public void runDue() {
    Instant now = clock.instant();
    if (takesTheTurn("membership reminders", now, LOOK_EVERY)) {
      memberships
          .expiringBy(now.plus(AHEAD))
          .flatMap(stored -> Stream.ofNullable(stored.state().member()))
          .filter(member -> member.end().isSet() && !member.hasEndedAt(now))
          .forEach(
              member ->
                  queue(
                      member.account(),
                      Notice.Kind.MEMBERSHIP_ENDING,
                      ReminderMails.subjectOf(member)));
    }
    if (takesTheTurn("token reminders", now, TOKENS_EVERY)) {
      Lazily.<Account>batches(
              last ->
                  accounts.from(last == null ? "" : last.id().value(), BATCH).stream()
                      .filter(account -> last == null || !account.id().equals(last.id()))
                      .toList())
          .forEach(account -> remindOfTokens(account, now));
    }
  }

  private void remindOfTokens(Account account, Instant now) {
    Page.<CliToken>stream(page -> tokens.ofAccount(account.systemId(), page))
        .map(token -> token.under(account.rules()))
        .filter(token -> isWorthAWarning(token, now))
        .forEach(
            token ->
                queue(account.id(), Notice.Kind.TOKEN_EXPIRING, ReminderMails.subjectOf(token)));
  }

  /**
   * The maker of a token that lasts a week or less knows that it is short, and an app asks for
   * consent again by itself.
   */
  private static boolean isWorthAWarning(CliToken token, Instant now) {
    return token.app() == null
        && token.lastUsedAt() != null
        && token.lastUsedAt().isAfter(now.minus(IN_USE_FOR))
        && token.lifetime().compareTo(AHEAD) > 0
        && token.isExpiredAt(now.plus(AHEAD))
        && !token.isExpiredAt(now)
        && !token.isRevokedAt(now);
  }

  /** It looks first, so that the many looks of one week write once. */
  private void queue(AccountId account, Notice.Kind kind, String subject) {
    if (!outbox.has(account, kind, subject)) {
      outbox.add(account, kind, subject, null);
    }
  }

  private boolean takesTheTurn(String job, Instant now, Duration every) {
    return turns.get(job, now).isEmpty() && turns.replace(job, null, "taken", now, now.plus(every));
  }
}
