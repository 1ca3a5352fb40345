package dev.storekey.application.legacy;

import static dev.storekey.application.testing.Refusals.assertRefused;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.LegacyKeys;
import dev.storekey.application.port.PageRequest;
import dev.storekey.application.testing.World;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PlatformKeysTest {
  private final World world = new World();
  private final AccountId account = world.account.id();
  private final ManageImportedKeys keys = world.the(ManageImportedKeys.class);
  private final TurnRatchet ratchet = world.the(TurnRatchet.class);
  private final Secret key = world.importKey(KeyScope.READ);

  @Test
  void keysAreListedNewestFirstAndAnImportThatIsRepeatedRenamesOne() {
    world.clock.advance(Duration.ofSeconds(1));
    assertThat(
            keys.put(world.operator, account, new Secret("another"), "Newer", KeyScope.READ)
                .created())
        .isTrue();
    assertThat(keys.put(world.operator, account, key, "Renamed", KeyScope.READ).created())
        .isFalse();
    assertThat(keys.list(world.operator, account, PageRequest.first(9)).items())
        .extracting(ImportedKey::name)
        .containsExactly("Newer", "Renamed");
    assertThat(world.events).last().returns(LegacyKeyId.of(key).value(), AuditEvent::target);
  }

  @Test
  void thePlatformTurnsOneAccountsRatchetOrEverybodys() {
    assertThat(ratchet.set(world.operator, account, LegacyMode.DENY).mode())
        .isEqualTo(LegacyMode.DENY);
    assertThat(ratchet.setGlobal(world.operator, LegacyMode.WARN).mode())
        .isEqualTo(LegacyMode.WARN);
    assertThat(ratchet.of(world.operator, world.newAccount().id()).mode())
        .isEqualTo(LegacyMode.WARN);
    assertRefused(Reason.NOT_FOUND, () -> ratchet.of(world.operator, new AccountId("nobody")));
  }

  @Test
  void theOperatorHearsOfAReadKeyWhenItWrites() {
    world.check(key, null, SETTINGS_READ);
    world.check(key, null, SETTINGS_WRITE);
    assertThat(world.monitor.heard).containsExactly("allow", "allow", "mismatch");
  }

  @Test
  void aSecondSourceIsAskedOnlyForKeysThatTheFirstDoesNotKnow() {
    LegacyKey outside =
        new LegacyKey(new LegacyKeyId("outside"), world.account.systemId(), KeyScope.ADMIN);
    LegacyKeys both = world.store.importedKeys().asSource().orElse(any -> Optional.of(outside));
    assertThat(both.recognise(key).map(LegacyKey::id)).contains(LegacyKeyId.of(key));
    assertThat(both.recognise(new Secret("other"))).contains(outside);
  }
}
