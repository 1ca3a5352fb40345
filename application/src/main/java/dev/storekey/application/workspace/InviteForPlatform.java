package dev.storekey.application.workspace;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Assignments;
import dev.storekey.application.port.membership.Invites;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.invite.InviteText;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/**
 * Makes the platform's invites, which rest on no inviter. They let in a first owner, whose {@code
 * sub} nobody knows yet, and so are always bound to an email address.
 */
public final class InviteForPlatform {

  private final KnownAccounts accounts;
  private final Invites invites;
  private final Assignments assignments;
  private final TeamSettings settings;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;

  public InviteForPlatform(
      KnownAccounts accounts,
      Invites invites,
      Assignments assignments,
      TeamSettings settings,
      Journal journal,
      Entropy entropy,
      InstantSource clock) {
    this.accounts = accounts;
    this.invites = invites;
    this.assignments = assignments;
    this.settings = settings;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
  }

  /** Null {@code shops} are all of them. */
  public ManageInvites.Issued create(
      Operator operator, AccountId accountId, Email email, String role, @Nullable ShopSet shops) {
    Account account = accounts.getToChange(accountId);
    return store(
        operator,
        account,
        InviteText.generate(entropy),
        termsOf(account, email, role, shops),
        clock.instant());
  }

  public Invite.Terms termsOf(Account account, Email email, String role, @Nullable ShopSet shops) {
    settings.requireEditable();
    Assignment assignment = assignments.forPerson(account.tenant(), role, shops);
    return new Invite.Terms(assignment.role(), assignment.limitAfter(ShopSet.ALL), email, 1);
  }

  public ManageInvites.Issued store(
      Operator operator, Account account, InviteText text, Invite.Terms terms, Instant dated) {
    Instant now = clock.instant();
    Invite invite =
        Invite.issue(
            text,
            account.id(),
            Holder.platformOf(account.systemId()),
            0,
            terms,
            dated,
            Duration.between(dated, now).plus(settings.inviteLifetime()));
    AuditEvent event =
        AuditEvent.by(
            operator,
            account.id(),
            Action.INVITE_CREATED,
            invite.id() + " " + terms.assignment().describe(),
            now);
    if (!journal.recordIf(event, () -> invites.addIfNew(invite))) {
      throw Reason.VERSION_CONFLICT.because(
          "Another import is inviting that address at the same time.");
    }
    return new ManageInvites.Issued(invite, text.whole());
  }
}
