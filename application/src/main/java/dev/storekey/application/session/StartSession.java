package dev.storekey.application.session;

import dev.storekey.application.port.IdentityProvider;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import java.time.Instant;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/** Exchanges an identity provider's token for an editor session. */
public final class StartSession {
  private final IdentityProvider provider;
  private final ChooseMembership choose;
  private final OpenSession opener;
  private final InstantSource clock;

  public StartSession(
      IdentityProvider provider, ChooseMembership choose, OpenSession opener, InstantSource clock) {
    this.provider = provider;
    this.choose = choose;
    this.opener = opener;
    this.clock = clock;
  }

  public IssuedSession start(
      Secret token, @Nullable Secret idToken, @Nullable AccountId account, Device device) {
    Identity identity = provider.verifyLogin(token, idToken);
    Membership member = choose.of(identity.user(), account);
    Instant now = clock.instant();
    return opener.open(
        new OpenSession.Entry(member, identity.email(), SessionKind.EDITOR, device, now), now);
  }
}
