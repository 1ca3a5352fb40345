package dev.storekey.adapters.web.http.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.application.session.IssuedSession;
import dev.storekey.application.session.SpaSession;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.cookie.SameSite;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;

/** Every cookie that Storekey sets. All are {@code HttpOnly}, so no script can read them. */
@Singleton
public final class Cookies {
  public static final String SESSION = "__sft_session";
  public static final String STORE = "store_token";
  public static final String TICKET = "__sft_ticket";
  public static final String WORKSPACE = "storekey_workspace";
  public static final String REFRESH = "storekey_refresh";
  public static final String REFRESH_PATH = "/api/v3/admin/auth";

  /** The key to a single sign-on's ID token, for signing out at the provider. */
  public static final String SIGN_ON = "__sft_signon";

  /** The same key, for the sign-out of the platform's app. */
  public static final String APP_SIGN_ON = "storekey_signon";

  /** Where the browser goes on to, once it is back from signing out at the provider. */
  public static final String RETURN = "storekey_return";

  /** What the next page is to say of the change that led to it. */
  public static final String DONE = "__sft_done";

  /** A prefix, followed by the sign-on attempt's {@code state}, so two tabs can sign in at once. */
  public static final String ATTEMPT = "__sft_state_";

  private final boolean secure;

  Cookies(WebSettings settings) {
    this.secure = settings.secureCookies();
  }

  /** A cookie that holds the session's JWT, and has the same lifetime. */
  public Cookie of(String name, IssuedSession session) {
    return of(name, session.jwt(), session.claims().validity().lifetime());
  }

  public Cookie of(SpaSession session) {
    return of(REFRESH, session.cookie(), session.cookieLifetime());
  }

  public Cookie of(String name, Secret value, Duration lifetime) {
    // An app on another site needs SameSite=None, which browsers accept only with Secure.
    SameSite sameSite =
        List.of(REFRESH, APP_SIGN_ON, RETURN).contains(name) && secure
            ? SameSite.None
            : SameSite.Lax;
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

  /** The empty text clears it. */
  public Cookie ofMessage(String value) {
    return of(DONE, new Secret(value), Duration.ofSeconds(value.isEmpty() ? 0 : 30));
  }

  /** It lasts long enough to confirm a sign-out on the provider's page. */
  public Cookie ofReturn(String address) {
    return of(RETURN, new Secret(URLEncoder.encode(address, UTF_8)), Duration.ofMinutes(2));
  }

  private static String pathOf(String name) {
    return switch (name) {
      case SESSION, WORKSPACE, RETURN, DONE -> "/";
      case STORE -> "/store";
      case TICKET -> "/login";
      case SIGN_ON -> "/logout";
      case REFRESH, APP_SIGN_ON -> REFRESH_PATH;
      default -> "/auth";
    };
  }
}
