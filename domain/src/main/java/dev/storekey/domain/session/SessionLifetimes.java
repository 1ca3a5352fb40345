package dev.storekey.domain.session;

import java.time.Duration;

/**
 * The {@link Lifetime} of each kind of session. Operators may set the editor's.
 *
 * @param refreshGrace for how long a spent refresh cookie still gets its successor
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
