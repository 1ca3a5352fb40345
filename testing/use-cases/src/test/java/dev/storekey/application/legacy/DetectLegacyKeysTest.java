package dev.storekey.application.legacy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.World;
import org.junit.jupiter.api.Test;

class DetectLegacyKeysTest {
  private final World world = new World();
  private final SessionActor owner = world.signedIn(Role.OWNER);

  private boolean anyFor(Actor actor, boolean keptElsewhere) {
    return new DetectLegacyKeys(
            world.store.importedKeys(), world.the(LegacyUsage.class), keptElsewhere)
        .anyFor(actor);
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
}
