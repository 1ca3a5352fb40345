package dev.storekey.application.mail;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.outbox.Outbox;
import dev.storekey.application.port.mail.Mail;
import dev.storekey.application.port.mail.PageLinks;
import dev.storekey.application.port.membership.Invites;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Secret;
import java.time.InstantSource;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writes the mail of an invite. */
public final class InviteMails {
  private final Invites invites;
  private final Memberships memberships;
  private final Outbox outbox;
  private final PageLinks links;
  private final InstantSource clock;

  public InviteMails(
      Invites invites,
      Memberships memberships,
      Outbox outbox,
      PageLinks links,
      InstantSource clock) {
    this.invites = invites;
    this.memberships = memberships;
    this.outbox = outbox;
    this.links = links;
    this.clock = clock;
  }

  /** Empty if the invite can never be accepted now. */
  Optional<Mail> of(Notice notice, Account account) {
    return invites
        .find(notice.subject())
        .filter(
            invite ->
                invite.isOpenAt(clock.instant())
                    && !invite.namesAnyOf(account.removedShops())
                    && !invite.isVoidGiven(
                        memberships.historyOf(account.id(), invite.inviter().user())))
        .flatMap(
            invite -> outbox.contentOf(notice).map(text -> write(notice, account, invite, text)));
  }

  private Mail write(Notice notice, Account account, Invite invite, Secret text) {
    Invite.Terms terms = invite.terms();
    Email address = requireNonNull(terms.email());
    String inviter =
        invite
            .invitedBy()
            .map(user -> memberships.addressOf(account.id(), user))
            .map(known -> known.value() + " has invited you")
            .orElse("You are invited");
    String workspace = MailWords.workspace(account);
    return new Mail(
        notice.id(),
        address,
        "You are invited to the workspace " + workspace,
        List.of(
            inviter
                + " to the workspace "
                + workspace
                + ", as "
                + terms.role().name().toLowerCase(Locale.ROOT)
                + (terms.accessDays() == null
                    ? "."
                    : ", for "
                        + terms.accessDays()
                        + (terms.accessDays() == 1 ? " day." : " days.")),
            "The link is for "
                + address.value()
                + " alone, and works until "
                + MailWords.time(invite.expiresAt())
                + ". If you did not expect it, you can ignore this mail."),
        List.of(),
        "Open the invite",
        links.toInvite(text));
  }
}
