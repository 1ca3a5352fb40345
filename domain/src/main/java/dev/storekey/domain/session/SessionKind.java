package dev.storekey.domain.session;

import dev.storekey.domain.shared.Coded;

/** The kinds of session. They share one record and one JWT format, and differ in these ways. */
public enum SessionKind implements Coded {
  /** For the console and API clients. */
  EDITOR,

  /** For a single-page app, which keeps the JWT in memory and renews it with a cookie. */
  SPA,

  /** For clients of one shop. */
  STORE,
  /** For a browser that has signed in to the console with a legacy API key. It has no JWT. */
  KEY;

  /** A JWT that a page's scripts can read must not be enough to stay signed in. */
  boolean isRenewedByItsJwt() {
    return this != SPA;
  }

  /** Whether its login can go on in another account. */
  public boolean canSwitch() {
    return this == EDITOR || this == SPA;
  }

  /** Whether it may do what concerns the account as a whole. */
  public boolean isAccountWide() {
    return this != STORE;
  }
}
