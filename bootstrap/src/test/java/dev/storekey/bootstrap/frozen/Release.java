package dev.storekey.bootstrap.frozen;

import dev.storekey.bootstrap.harness.Json;
import dev.storekey.upstream.Child;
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
