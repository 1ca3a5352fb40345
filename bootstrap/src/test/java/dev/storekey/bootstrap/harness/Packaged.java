package dev.storekey.bootstrap.harness;

import static dev.storekey.bootstrap.harness.Shared.ISSUER;

/**
 * One server from the jar, on SQLite and at its most talkative, for the tests that need a real
 * process but no settings of their own.
 */
public final class Packaged {
  public static final Node NODE =
      Node.serving(ISSUER).set("STOREKEY_LOG_LEVEL", "trace").packaged().start();

  private Packaged() {}

  public static Merchant merchant() {
    return new Merchant(NODE, ISSUER);
  }
}
