package dev.storekey.bootstrap.harness;

import dev.storekey.domain.shared.Sha256;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.StubServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;

/** One server in production mode, for the tests that need no settings of their own. */
public final class Shared {
  public static final Issuer ISSUER = new Issuer();
  public static final StubServer APP = new StubServer();
  public static final List<String> RIGHTS = List.of("metrics", "introspect", "read", "admin");
  public static final Node NODE =
      Node.serving(ISSUER)
          .set("STOREKEY_ALLOWED_ORIGINS", "https://Admin.example.test:443/, " + APP.url())
          .set("STOREKEY_CI_ISSUERS", APP.url())
          .set("STOREKEY_OPERATOR_ACCOUNT", "operators")
          .set("STOREKEY_APPS", "open")
          .set("STOREKEY_SUPPORT_ROLE", "support")
          .set("STOREKEY_POLICY_FILE", policyWithAKeyForEachRight())
          .start();

  private Shared() {}

  public static Merchant merchant() {
    return new Merchant(NODE, ISSUER);
  }

  /** The holder of the service key that has only this right, and is named after it. */
  public static Client keyThatMay(String right) {
    return NODE.anyone().with("X-API-Key", textOfKey(right));
  }

  private static String textOfKey(String right) {
    return "a-key-of-32-characters-or-more-" + right;
  }

  private static String policyWithAKeyForEachRight() {
    StringBuilder policy = new StringBuilder("service_keys:\n");
    RIGHTS.forEach(
        right ->
            policy.append(
                "  - {name: %s-key, sha256: \"%s\", rights: [%s]}\n"
                    .formatted(right, Sha256.hex(textOfKey(right)), right)));
    try {
      return Files.writeString(Child.newFolder().resolve("policy.yaml"), policy).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
