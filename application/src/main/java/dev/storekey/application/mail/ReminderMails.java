package dev.storekey.application.mail;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.mail.Mail;
import dev.storekey.application.port.mail.PageLinks;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.token.TokenBacking;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.TokenStatus;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes the warnings that a token or a membership is about to end. A warning's subject has that
 * end in it, so it lapses if the end is moved.
 */
public final class ReminderMails {
  private final CliTokens tokens;
  private final TokenBacking backing;
  private final Memberships memberships;
  private final PageLinks links;
  private final InstantSource clock;

  public ReminderMails(
      CliTokens tokens,
      TokenBacking backing,
      Memberships memberships,
      PageLinks links,
      InstantSource clock) {
    this.tokens = tokens;
    this.backing = backing;
    this.memberships = memberships;
    this.links = links;
    this.clock = clock;
  }

  static String subjectOf(CliToken token) {
    return token.expiresAt().toEpochMilli() + " " + token.id().value();
  }

  static String subjectOf(Membership member) {
    return requireNonNull(member.end().at()).toEpochMilli() + " " + member.user().value();
  }

  /**
   * For its holder, or the owners if it is a service account's. Empty if it has been rotated, or no
   * longer works.
   */
  Optional<News> ofToken(Notice notice, Account account) {
    Instant now = clock.instant();
    return TokenId.tryParse(idIn(notice))
        .flatMap(tokens::find)
        .map(token -> backing.judge(token, account, now))
        .filter(judged -> judged.status() == TokenStatus.ACTIVE)
        .map(TokenBacking.Judged::token)
        .filter(token -> subjectOf(token).equals(notice.subject()) && token.retiresAt() == null)
        .map(
            token -> {
              boolean own = token.person().isPresent();
              String text =
                  (own ? "Your token “" : "The service account's token “")
                      + token.name()
                      + "”, in the workspace "
                      + MailWords.workspace(account)
                      + ", is in use and expires on "
                      + MailWords.time(token.expiresAt())
                      + ".";
              return new News(
                  account,
                  memberships,
                  () ->
                      own
                          ? memberships.heldBy(account.id(), token.holder()).stream()
                          : News.ownersFirst(account, memberships),
                  own ? token.holder()::isStill : Membership::isActiveOwner,
                  reader ->
                      MailWords.to(
                          reader,
                          notice,
                          "The token “" + token.name() + "” expires soon",
                          List.of(
                              text,
                              "Whatever uses it stops then. Rotate it before that, and put the new token in its place."),
                          List.of(),
                          "See the token",
                          links.toToken(token)));
            });
  }

  /** For the member and the owners. */
  Optional<News> ofMembership(Notice notice, Account account) {
    return memberships
        .find(account.id(), new UserId(idIn(notice)))
        .filter(member -> member.end().isSet() && subjectOf(member).equals(notice.subject()))
        .map(
            member ->
                new News(
                    account,
                    memberships,
                    () ->
                        Lazily.concat(
                            List.of(
                                () -> Stream.of(member),
                                () -> News.ownersFirst(account, memberships))),
                    reader -> reader.isActiveOwner() || reader.id().equals(member.id()),
                    reader -> ending(notice, account, member, reader)));
  }

  private Mail ending(Notice notice, Account account, Membership member, Membership reader) {
    boolean own = reader.id().equals(member.id());
    String what =
        (own ? "Your membership" : "The membership of " + MailWords.nameOf(member))
            + (own ? " of " : " in ")
            + "the workspace "
            + MailWords.workspace(account);
    return MailWords.to(
        reader,
        notice,
        what + " ends soon",
        List.of(
            what + " ends on " + MailWords.time(requireNonNull(member.end().at())) + ".",
            own
                ? "Your sessions and tokens there stop then, for good. If you need longer, ask an owner before that."
                : "Their sessions and tokens stop then, for good. If they need longer, extend it before that."),
        List.of(),
        "See the team",
        links.toTeam());
  }

  private static String idIn(Notice notice) {
    return notice.subject().split(" ", 2)[1];
  }
}
