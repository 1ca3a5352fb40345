package dev.storekey.application.mail;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.mail.Mail;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.shared.Secret;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Phrases that several mails have. */
final class MailWords {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMMM uuuu 'at' HH:mm 'UTC'", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);

  private MailWords() {}

  static String time(Instant time) {
    return TIME.format(time);
  }

  /** In quotation marks, since anybody can give a workspace any name. */
  static String workspace(Account account) {
    return "“" + account.name() + "”";
  }

  static String nameOf(Membership member) {
    return member.email() == null ? member.user().value() : member.email().value();
  }

  /** A mail to a member who has an address, with a link that is no secret. */
  static Mail to(
      Membership reader,
      Notice notice,
      String subject,
      List<String> paragraphs,
      List<String> points,
      String action,
      String link) {
    return new Mail(
        notice.id(),
        requireNonNull(reader.email()),
        subject,
        paragraphs,
        points,
        action,
        new Secret(link));
  }
}
