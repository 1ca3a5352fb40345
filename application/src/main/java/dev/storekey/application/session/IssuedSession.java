package dev.storekey.application.session;

import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import java.util.List;

/**
 * A session JWT, just signed.
 *
 * @param shops the shops that it covers today
 */
public record IssuedSession(Secret jwt, SessionClaims claims, List<ShopDomain> shops) {}
