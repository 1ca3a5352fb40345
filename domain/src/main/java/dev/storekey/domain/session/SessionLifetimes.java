package dev.storekey.domain.session;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * The {@link Lifetime} of each kind of session.
 *
 * @param refreshGrace how long a used refresh cookie can still be exchanged for the cookie that
 *     replaced it
 * @param storeJwt how long a store session's JWT lives; its cap is that of an editor session
 */
public record SessionLifetimes(
    Lifetime editor, Duration refreshGrace, Lifetime spa, Duration storeJwt) {
  public static final Duration KEY_LOGIN = Duration.ofHours(24);

  /** How long somebody who has proved who they are has to choose an account. */
  public static final Duration TICKET = Duration.ofMinutes(5);

  public static final SessionLifetimes DEFAULT =
      new SessionLifetimes(
          new Lifetime(Duration.ofHours(2), Duration.ofHours(24)), Duration.ofSeconds(30));

  /** With the default lifetimes for the other kinds of session. */
  public SessionLifetimes(Lifetime editor, Duration refreshGrace) {
    this(
        editor,
        refreshGrace,
        new Lifetime(Duration.ofMinutes(5), Duration.ofDays(90)),
        Duration.ofMinutes(30));
  }

  public Lifetime of(SessionKind kind) {
    return switch (kind) {
      case EDITOR -> editor;
      case SPA -> spa;
      case KEY -> new Lifetime(KEY_LOGIN, KEY_LOGIN);
      case STORE -> new Lifetime(storeJwt, editor.cap());
    };
  }

  /** How long one login can last. It may have a session in the console and another in an app. */
  public Duration longestLogin() {
    return Collections.max(List.of(editor.cap(), spa.cap()));
  }
}
