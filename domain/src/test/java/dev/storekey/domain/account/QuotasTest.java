package dev.storekey.domain.account;

import static dev.storekey.domain.testing.Acme.ACME;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.OTHER_SHOP;
import static dev.storekey.domain.testing.Acme.SHOP;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import org.junit.jupiter.api.Test;

class QuotasTest {
  private static final AccountId SELF_SERVE = SelfServe.workspaceOf(ADA.user());
  private static final long MIB = 1024 * 1024;

  @Test
  void aSelfServeWorkspaceMayHaveLess() {
    Quota.TOKENS.require(ACME, 10_000);
    Quota.TOKENS.require(SELF_SERVE, 1_000);

    assertThat(
            assertRefused(Reason.QUOTA_EXCEEDED, () -> Quota.TOKENS.require(SELF_SERVE, 1_001))
                .extensions())
        .containsEntry("quota", "tokens")
        .containsEntry("limit", 1_000L);
    assertThat(HistoryQuota.usualLimitOf(ACME)).isEqualTo(1024 * MIB);
    assertThat(HistoryQuota.usualLimitOf(SELF_SERVE)).isEqualTo(50 * MIB);
  }

  @Test
  void aHistoryMayBeLimitedToBetweenAMebibyteAndATebibyte() {
    assertThat(new HistoryQuota(MIB, 0).limit()).isEqualTo(MIB);
    assertThat(new HistoryQuota(MIB * MIB, 0).limit()).isEqualTo(MIB * MIB);
    assertInvalid("history_bytes", () -> new HistoryQuota(MIB - 1, 0));
    assertInvalid("history_bytes", () -> new HistoryQuota(MIB * MIB + 1, 0));
  }

  @Test
  void theLastTenthOfAHistoryIsKeptForLiveChanges() {
    HistoryQuota quota = new HistoryQuota(10 * MIB, 8 * MIB);

    quota.requireRoom(MIB, false);
    quota.requireRoom(2 * MIB, true);

    assertThat(
            assertRefused(Reason.QUOTA_EXCEEDED, () -> quota.requireRoom(MIB + 1, false)).detail())
        .contains("10 MiB, and staged saves stop at 90%");
    assertThat(
            assertRefused(Reason.QUOTA_EXCEEDED, () -> quota.requireRoom(2 * MIB + 1, true))
                .detail())
        .contains("10 MiB.");
  }

  @Test
  void aVersionCountsItsBytesAndItsRecord() {
    assertThat(HistoryQuota.sizeOfAVersion(null)).isEqualTo(512);
    assertThat(HistoryQuota.sizeOfAVersion("é")).isEqualTo(514);
  }

  @Test
  void aWorkspaceThatCanRememberNoMoreRemovalsRegistersOnlyDomainsThatItKnows() {
    String others = "0123456789abcdef:1 ".repeat(RemovedShops.MAX_DOMAINS - 1);
    RemovedShops full = new RemovedShops(others).plus(SHOP.domain(), 0);

    new RemovedShops(others).requireRoomFor(OTHER_SHOP);
    full.requireRoomFor(SHOP.domain());
    assertInvalid("domain", () -> full.requireRoomFor(OTHER_SHOP));
  }
}
