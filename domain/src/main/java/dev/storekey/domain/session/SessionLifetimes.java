package dev.storekey.domain.session;

import java.time.Duration;

/**
 * The {@link Lifetime} of each kind of session. Operators may configure that of editor sessions.
 *
 * @param refreshGrace how long a used refresh cookie can still be exchanged for the cookie that
 *     replaced it
 */
public record SessionLifetimes(Lifetime editor, Duration refreshGrace) {
  public static final SessionLifetimes DEFAULT =
      new SessionLifetimes(
          new Lifetime(Duration.ofHours(2), Duration.ofHours(24)), Duration.ofSeconds(30));

  private static final Lifetime SPA = new Lifetime(Duration.ofMinutes(5), Duration.ofDays(90));
  private static final Duration STORE_JWT = Duration.ofMinutes(30);

  public Lifetime of(SessionKind kind) {
    return switch (kind) {
      case EDITOR -> editor;
      case SPA -> SPA;
      case STORE -> new Lifetime(STORE_JWT, editor.cap());
    };
  }
}
