package dev.storekey.bootstrap.frozen;

import dev.storekey.adapters.keys.KeyFile;
import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.adapters.keys.LiveKeys;
import dev.storekey.application.dump.DumpStore;
import dev.storekey.application.dump.Fields;
import dev.storekey.application.dump.LoadStore;
import dev.storekey.application.port.store.Store;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.moving.DumpFile;
import dev.storekey.bootstrap.wiring.DerivedKeys;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The folder of one frozen release. */
record Release(Path folder) {
  static final Path ALL = Child.ROOT.resolve("bootstrap/src/test/frozen");

  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(ALL)) {
      return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
    }
  }

  /** This build as a release, with a key ring and nothing else yet. */
  static Release draft() throws IOException {
    Release draft = new Release(Child.newFolder());
    Path keyFile = Child.newFolder().resolve("keys.json");
    new KeyFile(keyFile).create(KeyRing.generate());
    LiveKeys keys = DerivedKeys.of(keyFile, Site.CLOCK).keys();
    keys.rotate(/* revokePrevious= */ true);
    keys.rotate(/* revokePrevious= */ false);
    Files.copy(keyFile, draft.keyFile());
    return draft;
  }

  void dump(Store store, Path file) throws IOException {
    dumpAt(file).write(new DumpStore(store).records().iterator(), Site.THEN, count -> {});
  }

  void load(Path file, Store store) throws IOException {
    DumpFile.Summary summary = dumpAt(file).verify();
    try (Stream<Fields> records = dumpAt(file).records(summary)) {
      new LoadStore(store)
          .from(summary.seal(), summary.storeFormat(), records.iterator(), count -> {});
    }
  }

  DumpFile dumpAt(Path file) {
    return new DumpFile(
        file,
        new KeyFile(keyFile()).require().serial(),
        DerivedKeys.of(keyFile(), Site.CLOCK).keys().dataKeys());
  }

  Path keyFile() {
    return folder.resolve("test-only-keys.json");
  }

  /** What people and programs were handed, and what they would present to a later release. */
  Path credentialsFile() {
    return folder.resolve("test-only-credentials.json");
  }

  Map<String, String> credentials() throws IOException {
    Map<String, String> credentials = new TreeMap<>();
    Json.read(Files.readString(credentialsFile()))
        .properties()
        .forEach(entry -> credentials.put(entry.getKey(), entry.getValue().asText()));
    return credentials;
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
