package dev.storekey.testing.contract.laws;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.platform.ManageLimits;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.application.settings.RollBackDeploy;
import dev.storekey.application.workspace.ResetWorkspace;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.HistoryQuota;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.OnLiveChange;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.testing.Platform;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import org.junit.jupiter.api.Test;

/** An account's history stops at its limit, and nothing that is stored is dropped. */
public interface QuotaLaws extends StoreUnderTest {
  @Test
  default void stagedSavesStopFirstThenLiveOnesAndARollbackStillChangesLive() {
    World world = new World(store());
    ManageLimits limits = world.the(ManageLimits.class);
    SessionActor owner = world.signedIn(Role.OWNER);
    Target theme = new Target("7");
    limits.set(world.operator, world.account.id(), 1 << 20);

    world.save(owner, Target.LIVE, settingsOf('a', 250_000), null);
    world.save(owner, theme, settingsOf('b', 250_000), null);
    world.deploy(owner, theme, OnLiveChange.REPLACE);
    Refusal staged =
        assertRefused(
            Reason.QUOTA_EXCEEDED, () -> world.save(owner, theme, settingsOf('c', 250_000), null));
    assertThat(staged.extensions())
        .containsEntry("quota", "history_bytes")
        .containsEntry("limit", 1L << 20);
    assertThat(staged.detail()).contains("1 MiB", "90%");

    world.the(EditSettings.class).restore(owner, world.shop, Target.LIVE, 2, NamedVersion.NONE);
    assertRefused(
        Reason.QUOTA_EXCEEDED,
        () ->
            world
                .the(EditSettings.class)
                .restore(owner, world.shop, Target.LIVE, 1, NamedVersion.NONE));

    RollBackDeploy rollbacks = world.the(RollBackDeploy.class);
    assertThat(
            rollbacks.rollBack(owner, world.shop, NamedVersion.NONE).snapshot().settings().text())
        .isEqualTo(settingsOf('a', 250_000));
    assertRefused(
        Reason.QUOTA_EXCEEDED, () -> rollbacks.rollBack(owner, world.shop, NamedVersion.NONE));
    world.the(EditSettings.class).delete(owner, world.shop, theme, NamedVersion.NONE);
    assertThat(store().histories().all(world.account.tenant())).hasSize(6);
    assertThat(limits.of(world.operator, world.account.id()).used())
        .isEqualTo(5 * 250_000 + 6 * 512);

    limits.set(world.operator, world.account.id(), 2 << 20);
    world.save(owner, theme, settingsOf('c', 250_000), null);
    world.the(ResetWorkspace.class).reset(world.the(AuthenticatePerson.class).in(owner));
    assertThat(limits.of(world.operator, world.account.id()))
        .isEqualTo(new HistoryQuota(2 << 20, 0));
  }

  @Test
  default void aNewAccountUnderADeletedIdHasNeitherItsLimitNorItsUse() {
    World world = new World(store());
    ManageLimits limits = world.the(ManageLimits.class);
    limits.set(world.operator, world.account.id(), 1 << 20);
    world.save(world.signedIn(Role.OWNER), Target.LIVE, "{}", null);

    new Platform(world).delete(world.account);
    new Platform(world).provision(world.account.id(), null);

    assertThat(limits.of(world.operator, world.account.id()))
        .isEqualTo(new HistoryQuota(1 << 30, 0));
  }

  private static String settingsOf(char letter, int bytes) {
    return "{\"a\":\"" + String.valueOf(letter).repeat(bytes - 8) + "\"}";
  }
}
