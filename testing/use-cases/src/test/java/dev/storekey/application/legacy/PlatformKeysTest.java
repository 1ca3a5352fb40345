package dev.storekey.application.legacy;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.authentication.RecogniseLegacyKey;
import dev.storekey.application.port.common.Examination;
import dev.storekey.application.port.legacy.LegacyKeys;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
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
  void aReadKeyWritesOnlyOnceItsScopeIsChanged() {
    LegacyKeyId id = LegacyKeyId.of(key);
    world.check(key, world.shop, SETTINGS_READ);
    assertRefused(Reason.INSUFFICIENT_SCOPE, () -> world.check(key, world.shop, SETTINGS_WRITE));
    assertRefused(
        Reason.NOT_FOUND,
        () -> keys.setScope(world.operator, world.newAccount().id(), id, KeyScope.ADMIN));

    keys.setScope(world.operator, account, id, KeyScope.READ_WRITE);
    keys.setScope(world.operator, account, id, KeyScope.READ_WRITE);

    assertThat(world.actor(key).holds(SETTINGS_WRITE)).isTrue();
    assertThat(world.events)
        .filteredOn(event -> event.action() == Action.LEGACY_KEY_CHANGED)
        .extracting(AuditEvent::target)
        .containsExactly(id.value() + " read_write");
  }

  @Test
  void aRepeatedImportNarrowsAKeyAndNeverWidensOne() {
    Secret wide = world.importKey(KeyScope.ADMIN);

    keys.put(world.operator, account, key, "ERP", KeyScope.ADMIN);
    keys.put(world.operator, account, wide, "CRM", KeyScope.READ);

    assertThat(List.of(key, wide))
        .allSatisfy(
            each -> assertThat(world.actor(each).grant().scopes()).containsExactly(SETTINGS_READ));
  }

  @Test
  void aReadKeyOfTheControllersMayWriteAndTheOperatorHearsOfIt() {
    MemoryStore store = new MemoryStore();
    AtomicReference<LegacyKey> outside = new AtomicReference<>();
    LegacyKeys controller = any -> Examination.finished(Optional.of(outside.get()));
    World both = new World(store, RecogniseLegacyKey.among(List.of(controller)));
    outside.set(new LegacyKey(new LegacyKeyId("outside"), both.account.systemId(), KeyScope.READ));

    both.check(new Secret("theirs"), null, SETTINGS_READ);
    both.check(new Secret("theirs"), null, SETTINGS_WRITE);

    assertThat(both.monitor.heard).containsExactly("allow", "allow", "mismatch");
  }
}
