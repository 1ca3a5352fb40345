package dev.storekey.application.workspace;

import dev.storekey.application.membership.Assignments;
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
import dev.storekey.domain.shared.ReturnAddress;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/**
 * Makes the platform's invites, which rest on no inviter. They let in a first owner, whose {@code
 * sub} nobody knows yet, and so are always bound to an email address.
 */
public final class InviteForPlatform {
  /**
   * Null {@code shops} are all of them, and null {@code accessDays} give a membership with no end.
   */
  public record Order(
      Email email,
      String role,
      @Nullable ShopSet shops,
      @Nullable Long accessDays,
      @Nullable ReturnAddress returnTo) {}

  private final KnownAccounts accounts;
  private final Assignments assignments;
  private final TeamSettings settings;
  private final Entropy entropy;
  private final InstantSource clock;
  private final AddInvite add;

  public InviteForPlatform(
      KnownAccounts accounts,
      Assignments assignments,
      TeamSettings settings,
      Entropy entropy,
      InstantSource clock,
      AddInvite add) {
    this.accounts = accounts;
    this.assignments = assignments;
    this.settings = settings;
    this.entropy = entropy;
    this.clock = clock;
    this.add = add;
  }

  public AddInvite.Issued create(
      Operator operator, AccountId accountId, Order order, boolean send) {
    Account account = accounts.getToChange(accountId);
    return store(
        operator,
        account,
        InviteText.generate(entropy),
        termsOf(account, order),
        clock.instant(),
        send);
  }

  public Invite.Terms termsOf(Account account, Order order) {
    settings.requireEditable();
    Assignment assignment =
        assignments.forPerson(account.tenant(), order.role(), order.shops(), null);
    return new Invite.Terms(
        assignment.role(),
        assignment.limitAfter(ShopSet.ALL),
        order.email(),
        1,
        order.accessDays(),
        order.returnTo());
  }

  public AddInvite.Issued store(
      Operator operator,
      Account account,
      InviteText text,
      Invite.Terms terms,
      Instant dated,
      boolean send) {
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
    return add.add(
            account.tenant(),
            invite,
            text,
            send,
            target -> AuditEvent.by(operator, account.id(), Action.INVITE_CREATED, target, now))
        .orElseThrow(
            () ->
                Reason.VERSION_CONFLICT.because(
                    "Another import is inviting that address at the same time."));
  }
}
