package dev.storekey.bootstrap.settings;

import dev.storekey.domain.session.Lifetime;
import dev.storekey.domain.session.SessionLifetimes;

/** How session JWTs are issued. */
public record SessionSettings(String issuer, SessionLifetimes lifetimes) {

  static SessionSettings read(Variables variables) {
    Lifetime usual = SessionLifetimes.DEFAULT.editor();
    Lifetime editor =
        new Lifetime(
            variables.duration(Setting.STOREKEY_SESSION_TTL).orElse(usual.jwt()),
            variables.duration(Setting.STOREKEY_SESSION_MAX_AGE).orElse(usual.cap()));
    return new SessionSettings(
        variables.text(Setting.STOREKEY_SESSION_ISSUER).orElse("marqo-storefront-admin"),
        new SessionLifetimes(
            editor,
            variables
                .duration(Setting.STOREKEY_REFRESH_GRACE)
                .orElse(SessionLifetimes.DEFAULT.refreshGrace())));
  }
}
