package dev.storekey.bootstrap.settings;

import dev.storekey.domain.session.Lifetime;
import dev.storekey.domain.session.SessionLifetimes;

/** How session JWTs are issued. */
public record SessionSettings(String issuer, SessionLifetimes lifetimes) {

  static SessionSettings read(Variables variables) {
    SessionLifetimes usual = SessionLifetimes.DEFAULT;
    Lifetime editor =
        new Lifetime(
            variables.duration(Setting.STOREKEY_SESSION_TTL).orElse(usual.editor().jwt()),
            variables.duration(Setting.STOREKEY_SESSION_MAX_AGE).orElse(usual.editor().cap()));
    Lifetime spa =
        new Lifetime(
            variables.duration(Setting.STOREKEY_SPA_SESSION_TTL).orElse(usual.spa().jwt()),
            variables.duration(Setting.STOREKEY_REFRESH_MAX_AGE).orElse(usual.spa().cap()),
            variables.duration(Setting.STOREKEY_REFRESH_TTL).orElse(usual.spa().cookie()));
    if (spa.cookie().compareTo(spa.jwt()) < 0) {
      throw Setting.STOREKEY_REFRESH_TTL.wrong(
          "must be at least STOREKEY_SPA_SESSION_TTL, or a JWT would outlive its session");
    }
    return new SessionSettings(
        variables.text(Setting.STOREKEY_SESSION_ISSUER).orElse("marqo-storefront-admin"),
        new SessionLifetimes(
            editor,
            variables.duration(Setting.STOREKEY_REFRESH_GRACE).orElse(usual.refreshGrace()),
            spa,
            variables.duration(Setting.STOREKEY_STORE_SESSION_TTL).orElse(usual.storeJwt())));
  }
}
