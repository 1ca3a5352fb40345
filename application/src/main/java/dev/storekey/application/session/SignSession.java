package dev.storekey.application.session;

import dev.storekey.application.port.SessionJwts;
import dev.storekey.application.port.Shops;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.session.Validity;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.Tenant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Signs a JWT for a session, whether its first or a later one. */
public final class SignSession {
  private final SessionJwts jwts;
  private final Shops shops;
  private final Entropy entropy;

  public SignSession(SessionJwts jwts, Shops shops, Entropy entropy) {
    this.jwts = jwts;
    this.shops = shops;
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
            store,
            validity);
    List<ShopDomain> covered =
        shops.ownedBy(tenant.systemAccountId()).stream()
            .map(Shop::domain)
            .filter(grant.shops()::contains)
            .toList();
    return new IssuedSession(jwts.sign(claims), claims, covered);
  }
}
