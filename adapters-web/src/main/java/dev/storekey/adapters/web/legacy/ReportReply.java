package dev.storekey.adapters.web.legacy;

import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.legacy.LegacyReport;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.Tally;
import dev.storekey.domain.shared.ShopDomain;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An account's use of legacy keys, from which its owner decides whether to deny them. */
@SnakeCase
record ReportReply(
    String mode,
    String platformMode,
    long quietDays,
    boolean readyToDeny,
    List<KeyUse> keys,
    List<Day> daily) {

  @SnakeCase
  record KeyUse(
      String keyId,
      @Nullable String name,
      String scope,
      @Nullable Instant lastUsedAt,
      long requests,
      long denied,
      List<String> scopesUsed,
      List<String> shopsUsed,
      boolean scopeMismatch) {

    static KeyUse of(LegacyReport.KeyReport report) {
      Optional<LegacyUse> use = Optional.ofNullable(report.use());
      Tally tally = use.map(LegacyUse::tally).orElse(Tally.NONE);
      return new KeyUse(
          report.key().id().value(),
          report.name(),
          report.key().scope().code(),
          use.map(LegacyUse::lastUsedAt).orElse(null),
          tally.requests(),
          tally.denied(),
          Scope.namesOf(use.map(LegacyUse::scopes).orElse(Set.of())),
          use.map(LegacyUse::shops).orElse(Set.of()).stream()
              .map(ShopDomain::value)
              .sorted()
              .toList(),
          report.exceededItsScope());
    }
  }

  @SnakeCase
  record Day(String date, long requests, long denied, long scopeMismatches) {

    static Day of(Map.Entry<LocalDate, Tally> day) {
      Tally tally = day.getValue();
      return new Day(day.getKey().toString(), tally.requests(), tally.denied(), tally.mismatches());
    }
  }

  static ReportReply of(LegacyReport report) {
    return new ReportReply(
        report.ratchet().mode().code(),
        report.ratchet().floor().code(),
        report.quietDays(),
        report.isReadyToDeny(),
        report.keys().stream().map(KeyUse::of).toList(),
        report.daily().entrySet().stream().map(Day::of).toList());
  }
}
