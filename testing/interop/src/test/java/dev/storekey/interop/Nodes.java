package dev.storekey.interop;

import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.bootstrap.harness.Issuer;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.testing.Race;
import dev.storekey.testing.host.Child;
import java.nio.file.Path;
import java.util.List;

/** Servers that share a key ring, each with its own address for the database. */
final class Nodes {
  static final Issuer ISSUER = new Issuer();

  private Nodes() {}

  /** Starts them all at once. */
  static List<Node> on(String... addresses) {
    Path ring =
        Child.write(Child.newFolder().resolve("keys.json"), KeyRing.generate().document().reveal());
    return Race.of(
        addresses.length,
        i ->
            Node.serving(ISSUER)
                .set("STOREKEY_APPS", "open")
                .set("STOREKEY_STORE", "postgres")
                .set("STOREKEY_DATABASE_URL", addresses[i])
                .set("STOREKEY_KEY_FILE", ring.toString())
                .start());
  }
}
