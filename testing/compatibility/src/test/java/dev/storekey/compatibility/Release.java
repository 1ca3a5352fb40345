package dev.storekey.compatibility;

import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A published version, of which the repository keeps the client jars and the OpenAPI document. */
record Release(String version) {
  private static final Path FOLDERS = Child.ROOT.resolve("testing/compatibility/src/test/released");

  static List<Release> all() {
    return filesIn(FOLDERS).stream()
        .map(folder -> new Release(folder.getFileName().toString()))
        .toList();
  }

  static List<Release> withClientLibraries() {
    return all().stream().filter(release -> !release.jars().isEmpty()).toList();
  }

  List<Path> jars() {
    return filesIn(FOLDERS.resolve(version)).stream()
        .filter(file -> file.toString().endsWith(".jar"))
        .toList();
  }

  /** The jar of this build that takes the place of one of the release's jars. */
  Path successorOf(Path jar) {
    String name = jar.getFileName().toString();
    String artifact = name.substring("storekey-".length(), name.indexOf("-" + version));
    return Child.ROOT
        .resolve("clients/" + (artifact.equals("client") ? "java" : artifact))
        .resolve("target")
        .resolve(name.replace(version, System.getProperty("storekey.version")));
  }

  Path openApiDocument() {
    return FOLDERS.resolve(version).resolve("openapi.yaml");
  }

  @Override
  public String toString() {
    return version;
  }

  private static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
