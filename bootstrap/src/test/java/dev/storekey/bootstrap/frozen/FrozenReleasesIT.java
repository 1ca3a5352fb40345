package dev.storekey.bootstrap.frozen;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every release's data, opened by this one. A failure here means that an upgrade would lose data.
 */
class FrozenReleasesIT {
  static Stream<Arguments> frozen() throws IOException {
    return Release.all().stream()
        .flatMap(
            release ->
                Stream.of(Form.values())
                    .filter(form -> form.isIn(release))
                    .map(form -> Arguments.of(release, form)));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("frozen")
  void everythingIsFoundWhole(Release release, Form form) throws Exception {
    assertWhole(release, form);
  }

  static void assertWhole(Release release, Form form) throws Exception {
    try (Opened opened = form.thaw(release)) {
      new Site(opened.store(), release, release.credentials()).assertHasSamplesOf(release);
    }
  }
}
