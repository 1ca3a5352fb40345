package dev.storekey.application.membership;

import dev.storekey.application.port.membership.Invites;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.invite.InviteText;
import dev.storekey.domain.shared.Secret;
import java.util.Optional;

/** Finds an invite by its link, and withdraws one. */
public final class KnownInvites {
  private final Invites invites;

  public KnownInvites(Invites invites) {
    this.invites = invites;
  }

  /** Finds an invite by the text in its link; empty unless the secret matches too. */
  public Optional<Invite> findByText(Secret text) {
    return InviteText.tryParse(text)
        .flatMap(
            parts ->
                invites
                    .find(parts.id())
                    .filter(found -> found.secretHash().matches(parts.secret())));
  }

  /**
   * Withdraws the invite, whatever else changes it meanwhile; false if it was withdrawn or is gone.
   */
  public boolean withdraw(String id) {
    Optional<Invite> open;
    do {
      open = invites.find(id).filter(invite -> !invite.withdrawn());
    } while (open.isPresent() && !invites.advanceTo(open.get().asWithdrawn()));
    return open.isPresent();
  }
}
