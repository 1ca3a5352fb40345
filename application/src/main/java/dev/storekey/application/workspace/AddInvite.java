package dev.storekey.application.workspace;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.outbox.Outbox;
import dev.storekey.application.port.membership.Invites;
import dev.storekey.application.tenant.DailyLimits;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.invite.InviteText;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Tenant;
import java.util.Optional;
import java.util.function.Function;

/** The last step of every way of making an invite. */
public final class AddInvite {
  /** Anybody can own a workspace, and could otherwise have the server mail the world. */
  private static final int MAILS_A_DAY = 100;

  /** The stored invite, the only copy of its text, and whether a mail of it was queued. */
  public record Issued(Invite invite, Secret text, boolean mailed) {}

  private final Invites invites;
  private final Journal journal;
  private final Outbox outbox;
  private final DailyLimits limits;

  public AddInvite(Invites invites, Journal journal, Outbox outbox, DailyLimits limits) {
    this.invites = invites;
    this.journal = journal;
    this.outbox = outbox;
    this.limits = limits;
  }

  /** Whether its mail has been sent, or is waiting to be. */
  public boolean wasMailed(Invite invite) {
    return outbox.has(invite.account(), kindOf(invite), invite.id());
  }

  /** Empty if its id is taken. {@code event} is given the invite's description. */
  Optional<Issued> add(
      Tenant tenant,
      Invite invite,
      InviteText text,
      boolean send,
      Function<String, AuditEvent> event) {
    return journal.recordIf(
        event.apply(invite.id() + " " + invite.terms().describe()),
        () ->
            invites.addIfNew(invite)
                ? Optional.of(new Issued(invite, text.whole(), send && mail(tenant, invite, text)))
                : Optional.empty(),
        Optional::isPresent);
  }

  /**
   * False if it is for no one address, the server sends no mail, or the workspace has sent all that
   * it may today.
   */
  private boolean mail(Tenant tenant, Invite invite, InviteText text) {
    boolean mailed =
        outbox.isOn()
            && invite.terms().email() != null
            && (invite.inviter().isPlatform()
                || limits.tryTake(tenant, "invite mails", MAILS_A_DAY));
    if (mailed) {
      outbox.add(invite.account(), kindOf(invite), invite.id(), text.whole());
    }
    return mailed;
  }

  private static Notice.Kind kindOf(Invite invite) {
    return invite.inviter().isPlatform() ? Notice.Kind.PLATFORM_INVITE : Notice.Kind.INVITE;
  }
}
