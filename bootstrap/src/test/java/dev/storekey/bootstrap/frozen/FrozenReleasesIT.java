package dev.storekey.bootstrap.frozen;

import dev.storekey.application.port.Store;
import dev.storekey.application.testing.World;
import dev.storekey.domain.access.Permit;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every release's data, opened by this one. A failure here means that an upgrade would lose data.
 */
class FrozenReleasesIT {
  static Stream<Arguments> frozen() throws IOException {
    return Release.all().stream()
        .flatMap(release -> Stream.of(Form.values()).map(form -> Arguments.of(release, form)));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("frozen")
  void everythingIsFoundWhole(Release release, Form form) throws Exception {
    assertWhole(release, form);
  }

  static void assertWhole(Release release, Form form) throws Exception {
    try (Store store = form.thaw(release)) {
      Site site = new Site(store, release, release.credentials());
      store.sweep(Site.CLOCK.instant());
      World world = site.world();
      Permit owner = world.session(site.credential(Logins.OWNER_JWT)).requireOwner();
      Assertions.assertAll(
          form.name(),
          Sample.all().stream()
              .filter(sample -> sample.isIn(release))
              .map(sample -> () -> sample.find(site, world, owner)));
    }
  }
}
