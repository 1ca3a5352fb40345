package dev.storekey.application.mail;

import dev.storekey.application.port.mail.Mail;
import dev.storekey.application.port.mail.MailMonitor;
import dev.storekey.application.port.mail.Mailer;
import dev.storekey.application.port.mail.Notices;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.UserId;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Mails what is queued. A node claims a notice for a little longer than one try can take, so each
 * is sent once, and a node that dies while sending only delays it.
 */
public final class SendNotices {
  private static final Duration LEASE = Mailer.TIMEOUT.plusSeconds(10);

  /** How long a suspended account's notice waits before the account is looked at again. */
  private static final Duration WHILE_SUSPENDED = Duration.ofMinutes(10);

  /** So that one request cannot have a whole company mailed. */
  private static final int MAX_READERS = 50;

  private final Notices notices;
  private final KnownAccounts accounts;
  private final InviteMails invites;
  private final DeployMails deploys;
  private final ReminderMails reminders;
  private final Mailer mailer;
  private final MailMonitor monitor;
  private final InstantSource clock;

  public SendNotices(
      Notices notices,
      KnownAccounts accounts,
      InviteMails invites,
      DeployMails deploys,
      ReminderMails reminders,
      Mailer mailer,
      MailMonitor monitor,
      InstantSource clock) {
    this.notices = notices;
    this.accounts = accounts;
    this.invites = invites;
    this.deploys = deploys;
    this.reminders = reminders;
    this.mailer = mailer;
    this.monitor = monitor;
    this.clock = clock;
  }

  /** The ids of some that are due, up to {@code count} of each kind. */
  public List<String> due(int count) {
    return Stream.of(Notice.Kind.values())
        .flatMap(kind -> notices.due(kind, clock.instant(), count).stream())
        .map(Notice::id)
        .toList();
  }

  /** Does nothing if the notice is not due, or another node gets it. */
  public void trySend(String id) {
    Instant now = clock.instant();
    notices
        .find(id)
        .filter(notice -> notice.isDueAt(now))
        .map(notice -> notice.heldUntil(now.plus(LEASE)))
        .filter(notices::advanceTo)
        .ifPresent(held -> notices.advanceTo(afterATry(held)));
  }

  private Notice afterATry(Notice notice) {
    Account account =
        accounts.find(notice.account()).filter(found -> !found.isDeleting()).orElse(null);
    if (account == null) {
      return notice.done(clock.instant());
    }
    if (account.status() == AccountStatus.SUSPENDED) {
      return notice.heldUntil(clock.instant().plus(WHILE_SUSPENDED));
    }
    Optional<Mail> mail =
        switch (notice.kind()) {
          case INVITE, PLATFORM_INVITE -> invites.of(notice, account);
          case DEPLOY_REQUESTED ->
              deploys.ofRequest(notice, account).flatMap(news -> mailOrSplit(news, notice));
          case DEPLOY_DECIDED ->
              deploys.ofDecision(notice, account).flatMap(news -> mailOrSplit(news, notice));
          case TOKEN_EXPIRING ->
              reminders.ofToken(notice, account).flatMap(news -> mailOrSplit(news, notice));
          case MEMBERSHIP_ENDING ->
              reminders.ofMembership(notice, account).flatMap(news -> mailOrSplit(news, notice));
        };
    return mail.map(written -> send(written, notice)).orElseGet(() -> notice.done(clock.instant()));
  }

  /**
   * The mail to the notice's reader, if they are still to have it. A notice with no reader is split
   * instead.
   */
  private Optional<Mail> mailOrSplit(News news, Notice notice) {
    UserId reader = notice.reader();
    if (reader != null) {
      return news.mailTo(reader);
    }
    news.readers()
        .limit(MAX_READERS)
        .forEach(member -> notices.addIfNew(notice.to(member, clock.instant())));
    return Optional.empty();
  }

  private Notice send(Mail mail, Notice notice) {
    Notice tried;
    try {
      mailer.send(mail);
      tried = notice.done(clock.instant());
    } catch (Refusal e) {
      tried =
          e.isOutage()
              ? notice.failed(e.detail(), clock.instant())
              : notice.givenUp(e.detail(), clock.instant());
    }
    monitor.tried(tried);
    return tried;
  }
}
