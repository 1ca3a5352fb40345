package dev.storekey.adapters.web.http.browser;

import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.application.session.IssuedSession;
import dev.storekey.domain.session.Validity;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.cookie.SameSite;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Every cookie that Storekey sets. No script can read any of them. */
@Singleton
public final class Cookies {
  public static final String SESSION = "__sft_session";
  public static final String STORE = "store_token";
  public static final String TICKET = "__sft_ticket";
  public static final String WORKSPACE = "storekey_workspace";
  public static final String REFRESH = "storekey_refresh";
  public static final String REFRESH_PATH = "/api/v3/admin/auth";

  /** Followed by the attempt's state, so that two tabs can sign in at once. */
  public static final String ATTEMPT = "__sft_state_";

  private final boolean secure;

  Cookies(WebSettings settings) {
    this.secure = settings.secureCookies();
  }

  public static @Nullable Secret read(HttpRequest<?> request, String name) {
    return request
        .getCookies()
        .findCookie(name)
        .map(Cookie::getValue)
        .filter(value -> !value.isEmpty())
        .map(Secret::new)
        .orElse(null);
  }

  /** The JWT, for as long as it lives. */
  public Cookie of(String name, IssuedSession session) {
    Validity validity = session.claims().validity();
    return of(name, session.jwt(), Duration.between(validity.issuedAt(), validity.expiresAt()));
  }

  public Cookie of(String name, Secret value, Duration lifetime) {
    // An app on another site needs None, and browsers take that only with Secure.
    SameSite sameSite = name.equals(REFRESH) && secure ? SameSite.None : SameSite.Lax;
    return Cookie.of(name, value.reveal())
        .path(pathOf(name))
        .maxAge(lifetime)
        .httpOnly(true)
        .secure(secure)
        .sameSite(sameSite);
  }

  public Cookie cleared(String name) {
    return of(name, new Secret(""), Duration.ZERO);
  }

  private static String pathOf(String name) {
    return switch (name) {
      case SESSION, WORKSPACE -> "/";
      case STORE -> "/store";
      case TICKET -> "/login";
      case REFRESH -> REFRESH_PATH;
      default -> "/auth";
    };
  }
}
