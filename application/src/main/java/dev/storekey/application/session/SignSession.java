package dev.storekey.application.session;

import dev.storekey.application.port.session.SessionJwts;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.session.Validity;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Tenant;
import org.jspecify.annotations.Nullable;

/** Signs a JWT for a session, whether its first or a later one. */
public final class SignSession {
  /** Browsers keep 4,096 bytes of a cookie, which include its name and attributes. */
  private static final int MAX_JWT_LENGTH = 3950;

  private final SessionJwts jwts;
  private final Entropy entropy;

  public SignSession(SessionJwts jwts, Entropy entropy) {
    this.jwts = jwts;
    this.entropy = entropy;
  }

  IssuedSession sign(
      Session session,
      @Nullable Email email,
      Tenant tenant,
      Grant grant,
      StoreActor.@Nullable Binding store,
      Validity validity) {
    SessionClaims claims =
        new SessionClaims(
            session.id(),
            new JwtId(entropy.newId()),
            session.holder().user(),
            email,
            tenant.systemAccountId(),
            tenant.cellId(),
            grant,
            /* shopsOmitted= */ false,
            store,
            validity);
    Secret jwt = jwts.sign(claims);
    boolean omit = jwt.reveal().length() > MAX_JWT_LENGTH && !grant.coversAllShops();
    return new IssuedSession(omit ? jwts.sign(claims.withoutShops()) : jwt, claims, session);
  }
}
