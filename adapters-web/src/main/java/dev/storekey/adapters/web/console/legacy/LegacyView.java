package dev.storekey.adapters.web.console.legacy;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyReport;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.Tally;
import dev.storekey.domain.shared.ShopDomain;
import java.time.LocalDate;
import java.util.List;

/** The legacy-key page. */
public record LegacyView(PageLayout layout, LegacyReport report, LocalDate today) {
  public static final int DAYS = 30;

  /** One day of the chart. Heights are percentages of the busiest day's requests. */
  public record Bar(LocalDate day, Tally tally, long height, long deniedHeight) {}

  public List<Bar> bars() {
    long peak = Math.max(peak(), 1);
    return firstDay()
        .datesUntil(today.plusDays(1))
        .map(
            day -> {
              Tally tally = report.daily().getOrDefault(day, Tally.NONE);
              return new Bar(
                  day, tally, share(tally.requests(), peak), share(tally.denied(), peak));
            })
        .toList();
  }

  public LocalDate firstDay() {
    return today.minusDays(DAYS - 1);
  }

  public long peak() {
    return report.daily().tailMap(firstDay()).values().stream()
        .mapToLong(Tally::requests)
        .max()
        .orElse(0);
  }

  /** The keys used in the chart's period, which would stop working if legacy keys were denied. */
  public List<LegacyReport.KeyReport> keysInUse() {
    return report.keys().stream()
        .filter(key -> key.use() != null && !key.use().day().isBefore(firstDay()))
        .toList();
  }

  public boolean mayChoose(LegacyMode mode) {
    return mode.compareTo(report.ratchet().floor()) >= 0;
  }

  public static String nameOf(LegacyReport.KeyReport key) {
    return requireNonNullElse(key.name(), "Key " + key.key().id().value());
  }

  public static String shopsOf(LegacyUse use) {
    return use.shops().isEmpty()
        ? "no particular shop"
        : use.shops().stream().map(ShopDomain::value).sorted().collect(joining(", "));
  }

  /** {@code count} as a percentage of {@code peak}, rounded up so that one request still shows. */
  private static long share(long count, long peak) {
    return (count * 100 + peak - 1) / peak;
  }
}
