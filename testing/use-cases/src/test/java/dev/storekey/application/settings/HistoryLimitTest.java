package dev.storekey.application.settings;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.platform.ManageLimits;
import dev.storekey.application.port.common.Counters;
import dev.storekey.application.tenant.HistorySizes;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.testing.Approvals;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryLimitTest {
  private static final long MIB = 1024 * 1024;

  private final World world = new World();
  private final AccountId id = world.account.id();
  private final ManageLimits limits = world.the(ManageLimits.class);

  private void importOne(ShopDomain shop) {
    world
        .the(ImportHistory.class)
        .into(
            world.operator,
            id,
            shop,
            new ImportHistory.Batch(
                List.of(
                    new ImportHistory.OldVersion(
                        SettingsJson.EMPTY,
                        ActorId.parse("user:ada"),
                        Samples.NOW.minusSeconds(3600))),
                0));
  }

  @Test
  void anImportCountsTowardsTheLimitAndARepeatNeedsNoRoom() {
    importOne(world.shop);
    assertThat(limits.of(world.operator, id).used()).isEqualTo(514);
    limits.set(world.operator, id, MIB);
    world.the(HistorySizes.class).note(id, MIB);

    importOne(world.shop);

    assertRefused(Reason.QUOTA_EXCEEDED, () -> importOne(world.otherShop));
  }

  @Test
  void underApprovalNoHistoryIsImported() {
    new Approvals(world).required();

    assertRefused(Reason.APPROVAL_REQUIRED, () -> importOne(world.shop));
  }

  @Test
  void aHistoryThatWasNeverCountedIsMeasuredOnce() {
    importOne(world.shop);
    Counters none = new MemoryStore().counters();

    assertThat(new HistorySizes(none, world.store.histories()).of(world.account.tenant()).used())
        .isEqualTo(514);
    assertThat(
            new HistorySizes(none, new MemoryStore().histories()).of(world.account.tenant()).used())
        .isEqualTo(514);
  }
}
