package dev.storekey.application.session;

import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Secret;

/**
 * A newly signed session JWT, with its claims and the session as it was at signing. The claims have
 * the shops even if the JWT omits them.
 */
public record IssuedSession(Secret jwt, SessionClaims claims, Session session) {}
