package dev.storekey.domain.audit;

import java.util.Locale;

/** The way by which a change came in. */
public enum Source {
  /** An actor, with a session, a CLI token or a legacy key. */
  API,

  /** The platform's back end, with a service key. */
  SERVICE,

  /** An outside directory, whose answer was mirrored at a login. */
  DIRECTORY,

  /** A sign-up. */
  TRIGGER,
  /** Somebody who found a token where it should not be. */
  LEAK_REPORT;

  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }
}
