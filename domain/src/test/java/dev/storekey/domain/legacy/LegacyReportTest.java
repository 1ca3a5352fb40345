package dev.storekey.domain.legacy;

import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.testing.Acme.ACCOUNT;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.SHOP;
import static dev.storekey.domain.testing.Acme.TENANT;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LegacyReportTest {
  private static final Duration DAY = Duration.ofDays(1);
  private static final ImportedKey ERP = imported("erp-key", "ERP", NOW);
  private static final LegacyKey UNLISTED =
      new LegacyKey(LegacyKeyId.of(new Secret("other")), TENANT.systemAccountId(), KeyScope.ADMIN);

  private static ImportedKey imported(String text, String name, Instant at) {
    return ImportedKey.of(new Secret(text), TENANT.systemAccountId(), name, KeyScope.READ, at);
  }

  private static LegacyReport report(Instant now, List<ImportedKey> keys, LegacyUse... uses) {
    return LegacyReport.of(
        ACCOUNT, new Ratchet(null, LegacyMode.WARN, AccountModes.UNSET), keys, List.of(uses), now);
  }

  @Test
  void aKeyMustFitAHeaderAndKeepsItsDateWhenImportedAgain() {
    assertInvalid("key", () -> imported("clé", "ERP", NOW));
    assertThat(imported("erp-key", "Renamed", NOW.plus(DAY)).continuing(ERP))
        .isEqualTo(imported("erp-key", "Renamed", NOW));
  }

  @ParameterizedTest
  @CsvSource({
    "READ,settings:read,0",
    "READ,settings:write,1",
    "READ,settings:deploy_live,1",
    "READ_WRITE,settings:write,0"
  })
  void aMismatchIsAReadKeyThatWrites(KeyScope meantFor, String used, long mismatches) {
    LegacyKey key = new LegacyKey(UNLISTED.id(), UNLISTED.owner(), meantFor);
    assertThat(LegacyUse.permit(key, Set.of(new Scope(used)), null, NOW).tally())
        .isEqualTo(new Tally(0, 0, mismatches));
  }

  @Test
  void usesAddUpInAnyOrder() {
    LegacyUse earlier = LegacyUse.permit(ERP.key(), Set.of(SETTINGS_WRITE), SHOP.domain(), NOW);
    LegacyUse later = LegacyUse.request(ERP.key(), LegacyMode.DENY, NOW.plusSeconds(1));
    LegacyUse sum = earlier.plus(later);
    assertThat(sum)
        .isEqualTo(later.plus(earlier))
        .returns(later.lastUsedAt(), LegacyUse::lastUsedAt)
        .returns(new Tally(1, 1, 1), LegacyUse::tally);
    assertThat(sum.observed())
        .isEqualTo(new Observed(Set.of(SETTINGS_WRITE), Set.of(SHOP.domain())));
  }

  @Test
  void aKeyIsRememberedInAThousandShopsAtMost() {
    Set<ShopDomain> shops =
        IntStream.range(0, 1001).mapToObj(i -> new ShopDomain(i + ".test")).collect(toSet());
    assertThat(new LegacyUse(UNLISTED, NOW, Tally.NONE, Set.of(), shops).shops()).hasSize(1000);
  }

  @Test
  void theReportHasEveryKeyThatWasImportedOrSeenAndATallyForEachDay() {
    LegacyReport report =
        report(
            NOW.plus(DAY),
            List.of(ERP, imported("idle-key", "Idle", NOW)),
            LegacyUse.request(ERP.key(), LegacyMode.WARN, NOW),
            LegacyUse.request(UNLISTED, LegacyMode.WARN, NOW),
            LegacyUse.request(ERP.key(), LegacyMode.DENY, NOW.plus(DAY)));
    assertThat(report.keys())
        .extracting(
            LegacyReport.KeyReport::name, key -> key.use() == null ? null : key.use().tally())
        .containsExactlyInAnyOrder(
            tuple("ERP", new Tally(2, 1, 0)), tuple("Idle", null), tuple(null, new Tally(1, 0, 0)));
    assertThat(report.daily())
        .containsExactly(
            Map.entry(LocalDate.parse("2030-01-01"), new Tally(2, 0, 0)),
            Map.entry(LocalDate.parse("2030-01-02"), new Tally(1, 1, 0)));
  }

  @Test
  void anAccountIsReadyThirtyDaysAfterItsLastImportOrUse() {
    Instant later = NOW.plus(Duration.ofDays(30));
    assertThat(report(later, List.of(ERP)).isReadyToDeny()).isTrue();
    assertThat(
            report(later, List.of(imported("late-key", "Late", NOW.plusMillis(1)))).isReadyToDeny())
        .isFalse();
    assertThat(
            report(later, List.of(), LegacyUse.request(UNLISTED, LegacyMode.WARN, NOW.plus(DAY)))
                .quietDays())
        .isEqualTo(29);
  }
}
