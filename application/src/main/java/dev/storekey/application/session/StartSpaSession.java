package dev.storekey.application.session;

import dev.storekey.domain.account.Membership;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.RefreshCookie;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import org.jspecify.annotations.Nullable;

/** Logs a person in from a single-page app. */
public final class StartSpaSession {
  private final IdentifyPerson identify;
  private final ChooseMembership choose;
  private final OpenSession opener;
  private final RefreshCookie.Key key;

  public StartSpaSession(
      IdentifyPerson identify, ChooseMembership choose, OpenSession opener, RefreshCookie.Key key) {
    this.identify = identify;
    this.choose = choose;
    this.opener = opener;
    this.key = key;
  }

  public SpaSession start(
      Proof proof, @Nullable AccountId account, @Nullable Secret workspaceCookie, Device device) {
    Identified who = identify.by(proof, account, device);
    Membership member = choose.of(who.user(), account, workspaceCookie);

    return SpaSession.of(
        opener.open(who, member, SessionKind.SPA, null, device), member.role(), key);
  }
}
