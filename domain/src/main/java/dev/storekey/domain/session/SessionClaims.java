package dev.storekey.domain.session;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import org.jspecify.annotations.Nullable;

/**
 * What a session JWT says.
 *
 * @param shopsOmitted whether the shops were too many for the JWT. Its grant then has none, and the
 *     session has them.
 * @param store present in a store session only
 */
public record SessionClaims(
    SessionId session,
    JwtId jwtId,
    UserId user,
    @Nullable Email email,
    SystemAccountId systemAccountId,
    CellId cellId,
    Grant grant,
    boolean shopsOmitted,
    StoreActor.@Nullable Binding store,
    Validity validity) {
  public SessionClaims withoutShops() {
    return new SessionClaims(
        session,
        jwtId,
        user,
        email,
        systemAccountId,
        cellId,
        grant.cappedAt(ShopSet.none()),
        /* shopsOmitted= */ true,
        store,
        validity);
  }

  /** What the JWT allows, given its session. */
  public Grant grantIn(Session stored) {
    return shopsOmitted ? new Grant(grant.account(), grant.scopes(), stored.shops()) : grant;
  }
}
