package dev.storekey.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.testing.host.Child;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The archive that this module has just made. */
final class Archive {
  static final String RELEASE = System.getProperty("storekey.release");

  private Archive() {}

  /** Returns the folder that holds {@code bin} and {@code lib}. */
  static Path unpack(Path into) {
    into.toFile().mkdirs();
    Child tar =
        new Child(
            into,
            Map.of(),
            List.of(
                "tar", "-xzf", Path.of("target", RELEASE + ".tar.gz").toAbsolutePath().toString()));
    assertThat(tar.exitCode()).as(tar.output()).isZero();
    return into.resolve(RELEASE);
  }
}
