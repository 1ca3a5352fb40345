package dev.storekey.bootstrap.harness;

import dev.storekey.testing.host.StubServer;

/** One server in production mode, for the tests that need no settings of their own. */
public final class Shared {
  public static final Issuer ISSUER = new Issuer();
  public static final StubServer APP = new StubServer();
  public static final Node NODE =
      Node.serving(ISSUER)
          .set("STOREKEY_ALLOWED_ORIGINS", "https://Admin.example.test:443/, " + APP.url())
          .set("STOREKEY_CI_ISSUERS", APP.url())
          .set("STOREKEY_OPERATOR_ACCOUNT", "operators")
          .start();

  private Shared() {}

  public static Merchant merchant() {
    return new Merchant(NODE, ISSUER);
  }
}
