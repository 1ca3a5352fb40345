package dev.storekey.bootstrap.frozen;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.audit.ChainedJournal;
import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.store.Store;
import dev.storekey.bootstrap.wiring.DerivedKeys;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.World;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Assertions;

/**
 * A store with its key ring and the credentials that were handed out, on a clock that stands still.
 */
record Site(Store store, DerivedKeys ring, Map<String, String> credentials) {
  /** When the sample was written. */
  static final Instant THEN = Instant.parse("2026-03-01T09:00:00.123Z");

  static final InstantSource CLOCK = () -> THEN.plusSeconds(120);

  Site(Store store, Release release, Map<String, String> credentials) {
    this(store, DerivedKeys.of(release.keyFile(), CLOCK), credentials);
  }

  /** Makes a credential, unless it was made for another form of this release. */
  Secret handOut(String name, Supplier<Secret> make) {
    return new Secret(credentials.computeIfAbsent(name, any -> make.get().reveal()));
  }

  Secret credential(String name) {
    return new Secret(requireNonNull(credentials.get(name), name));
  }

  /**
   * The use cases on this store. Making them adds an account, so this also shows that writes work.
   */
  World world() {
    return new World(
        store,
        CLOCK,
        journal(),
        ring.keys(),
        ring.jwts(),
        ring.vault(),
        ring.chainKey(),
        ring.cookieKey(),
        ring.appKey());
  }

  Journal journal() {
    return new ChainedJournal(store, ring.chainKey(), event -> {});
  }

  void writeSamples() {
    Sample.all().forEach(sample -> sample.write(this));
  }

  void assertHasSamplesOf(Release release) {
    store.sweep(CLOCK.instant());
    World world = world();
    Permit owner = world.session(credential(Logins.OWNER_JWT)).requireOwner();
    Assertions.assertAll(
        Sample.all().stream()
            .filter(sample -> sample.isIn(release))
            .map(sample -> () -> sample.find(this, world, owner)));
  }
}
