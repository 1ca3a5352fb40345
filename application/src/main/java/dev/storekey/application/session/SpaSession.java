package dev.storekey.application.session;

import static java.util.Objects.requireNonNull;

import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.session.RefreshCookie;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.Secret;
import java.time.Duration;

/** What a single-page app is given: a JWT to keep in memory, and a refresh cookie. */
public record SpaSession(
    IssuedSession issued, AssignedRole role, Secret cookie, Duration cookieLifetime) {

  static SpaSession of(IssuedSession issued, AssignedRole role, RefreshCookie.Key key) {
    Session session = issued.session();
    RefreshCookie cookie =
        new RefreshCookie(session.id(), requireNonNull(session.refreshing()).generation());
    return new SpaSession(
        issued,
        role,
        cookie.text(key),
        Duration.between(issued.claims().validity().issuedAt(), session.expiresAt()));
  }
}
