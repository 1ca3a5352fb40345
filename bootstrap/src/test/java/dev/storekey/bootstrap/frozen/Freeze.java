package dev.storekey.bootstrap.frozen;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.keys.KeyFile;
import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.adapters.keys.LiveKeys;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.wiring.DerivedKeys;
import dev.storekey.upstream.Child;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** What {@code bin/freeze-release} runs. Its name keeps it out of every other run of the tests. */
class Freeze {
  @Test
  void thisRelease() throws Exception {
    Path home =
        Release.ALL.resolve(
            requireNonNull(System.getProperty("storekey.version"), "Run bin/freeze-release"));
    Release draft = new Release(Child.newFolder());
    Path keyFile = Child.newFolder().resolve("keys.json");
    new KeyFile(keyFile).create(KeyRing.generate());
    LiveKeys keys = DerivedKeys.of(keyFile, Site.CLOCK).keys();
    keys.rotate(/* revokePrevious= */ true);
    keys.rotate(/* revokePrevious= */ false);
    Files.copy(keyFile, draft.keyFile());

    Map<String, String> credentials = new TreeMap<>();
    for (Form form : Form.values()) {
      form.freeze(
          draft,
          store -> {
            Site site = new Site(store, draft, credentials);
            Sample.all().forEach(sample -> sample.write(site));
          });
    }
    Files.writeString(
        draft.credentialsFile(), Json.read(Json.write(credentials)).toPrettyString() + "\n");
    for (Form form : Form.values()) {
      FrozenReleasesIT.assertWhole(draft, form);
    }

    Files.createDirectories(Release.ALL);
    Files.move(draft.folder(), home);
  }
}
