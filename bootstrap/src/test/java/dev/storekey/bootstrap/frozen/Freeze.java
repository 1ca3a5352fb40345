package dev.storekey.bootstrap.frozen;

import static java.util.Objects.requireNonNull;

import dev.storekey.bootstrap.harness.Json;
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
    Release draft = Release.draft();

    Map<String, String> credentials = new TreeMap<>();
    for (Form form : Form.values()) {
      form.freeze(draft, store -> new Site(store, draft, credentials).writeSamples());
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
