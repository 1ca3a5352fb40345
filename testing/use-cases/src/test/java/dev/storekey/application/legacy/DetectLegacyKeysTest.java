package dev.storekey.application.legacy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyReport;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.World;
import org.junit.jupiter.api.Test;

class DetectLegacyKeysTest {
  private final World world = new World();
  private final SessionActor owner = world.signedIn(Role.OWNER);

  private DetectLegacyKeys detect(boolean keptElsewhere) {
    return new DetectLegacyKeys(
        world.store.importedKeys(), world.the(LegacyUsage.class), keptElsewhere);
  }

  private boolean anyFor(Actor actor, boolean keptElsewhere) {
    return detect(keptElsewhere).anyFor(actor);
  }

  @Test
  void anOwnerHasKeysFromAnImportAndKeepsTheRecordOfOneThatWasUsed() {
    assertThat(anyFor(owner, false)).isFalse();
    Secret key = world.importKey(KeyScope.READ);
    assertThat(anyFor(owner, false)).isTrue();

    world.check(key, world.shop, Scope.SETTINGS_READ);
    world
        .the(ManageImportedKeys.class)
        .remove(world.operator, world.account.id(), LegacyKeyId.of(key));

    assertThat(anyFor(owner, false)).isTrue();
  }

  @Test
  void keysThatAreKeptElsewhereMayBeAnyAccountsButOnlyAnOwnerIsTold() {
    assertThat(anyFor(owner, true)).isTrue();
    assertThat(anyFor(world.signedIn(Role.MEMBER), true)).isFalse();
    assertThat(anyFor(world.actor(world.importKey(KeyScope.READ)), true)).isFalse();
  }

  @Test
  void aRemovedKeyIsToldFromOneThatWasNeverImported() {
    Secret removed = world.importKey(KeyScope.READ);
    world.check(removed, world.shop, Scope.SETTINGS_READ);
    world.check(world.importKey(KeyScope.READ), world.shop, Scope.SETTINGS_READ);
    world
        .the(ManageImportedKeys.class)
        .remove(world.operator, world.account.id(), LegacyKeyId.of(removed));
    LegacyKey theirs =
        new LegacyKey(
            LegacyKeyId.of(new Secret("kept elsewhere")), world.account.systemId(), KeyScope.READ);
    world
        .the(LegacyUsage.class)
        .add(LegacyUse.request(theirs, LegacyMode.ALLOW, world.clock.instant()));
    LegacyReport report = world.the(OverseeLegacyKeys.class).report(owner);

    assertThat(detect(true).removedIn(report)).containsExactly(LegacyKeyId.of(removed));
    assertThat(detect(false).removedIn(report))
        .containsExactlyInAnyOrder(LegacyKeyId.of(removed), theirs.id());
  }
}
