package dev.storekey.application.membership;

import dev.storekey.application.port.membership.Invites;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.invite.InviteText;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Secret;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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

  /** What makes the id of the invite that an import's run, counted from 0, gives an address. */
  public static String importKeyOf(Email address, int run) {
    return address.folded() + " " + run;
  }

  /** The invites that imports have made for one address, the first run's first. */
  public List<Invite> importedFor(Holder platform, Email address) {
    return Stream.iterate(0, run -> run + 1)
        .map(
            run -> invites.find(InviteText.idFor(platform.membership(), importKeyOf(address, run))))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  /** If imports made this invite, withdraws the other links that they made for its address. */
  public void withdrawSpareLinksOf(Invite invite) {
    Email address = invite.terms().email();
    List<String> ids =
        address == null || !invite.inviter().isPlatform()
            ? List.of()
            : importedFor(invite.inviter(), address).stream().map(Invite::id).toList();
    if (ids.contains(invite.id())) {
      ids.stream().filter(id -> !id.equals(invite.id())).forEach(this::withdraw);
    }
  }
}
