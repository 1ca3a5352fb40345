package dev.storekey.application.session;

import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Secret;

/** A session JWT, just signed, with the session as it then was. */
public record IssuedSession(Secret jwt, SessionClaims claims, Session session) {}
