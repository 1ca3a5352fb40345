package dev.storekey.application.session;

import dev.storekey.domain.account.Membership;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import org.jspecify.annotations.Nullable;

/** Logs a person in to an account. */
public final class StartSession {
  private final IdentifyPerson identify;
  private final ChooseMembership choose;
  private final OpenSession opener;

  public StartSession(IdentifyPerson identify, ChooseMembership choose, OpenSession opener) {
    this.identify = identify;
    this.choose = choose;
    this.opener = opener;
  }

  public IssuedSession start(
      Proof proof, @Nullable AccountId account, @Nullable Secret workspaceCookie, Device device) {
    Identified who = identify.by(proof, account, device);
    Membership member = choose.of(who.user(), account, workspaceCookie);
    return opener.open(who, member, SessionKind.EDITOR, null, device);
  }
}
