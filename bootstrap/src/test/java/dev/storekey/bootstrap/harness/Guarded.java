package dev.storekey.bootstrap.harness;

import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.storekey.testing.host.Child;
import java.net.URLEncoder;
import java.nio.file.Path;

/**
 * One server with the example policy, a CI issuer and secret scanning, for the tests that need any.
 */
public final class Guarded {
  public static final Path EXAMPLES = Child.ROOT.resolve("examples/gateway");
  public static final Issuer CI = new Issuer();
  public static final Node SERVER =
      node()
          .set("STOREKEY_CI_ISSUERS", CI.url())
          .set("STOREKEY_GITHUB_SCANNING_KEYS_URL", GitHubScanner.publishKeyOn(CI.server))
          .start();

  private Guarded() {}

  public static Node node() {
    return Node.serving(ISSUER)
        .set("STOREKEY_APPS", "open")
        .set("STOREKEY_POLICY_FILE", EXAMPLES.resolve("policy.yaml").toString());
  }

  public static Merchant merchant() {
    return new Merchant(SERVER, ISSUER);
  }

  /** A form's body, from names and values in turn. */
  public static String form(Object... namesAndValues) {
    return Json.of(namesAndValues).entrySet().stream()
        .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue().toString(), UTF_8))
        .collect(joining("&"));
  }
}
