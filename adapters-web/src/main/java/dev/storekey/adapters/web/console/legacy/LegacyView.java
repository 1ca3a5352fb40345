package dev.storekey.adapters.web.console.legacy;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.console.page.UsageChart;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyReport;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.shared.ShopDomain;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/** The legacy-key page. */
public record LegacyView(
    PageLayout layout,
    LegacyReport report,
    Set<LegacyKeyId> removed,
    boolean keptElsewhere,
    LocalDate today) {

  public boolean isRemoved(LegacyReport.KeyReport key) {
    return removed.contains(key.key().id());
  }

  public boolean mayStillWork(LegacyReport.KeyReport key) {
    return keptElsewhere || !isRemoved(key);
  }

  public UsageChart chart() {
    return new UsageChart(report.daily(), today);
  }

  /** The keys used in the chart's period, which would stop working if legacy keys were denied. */
  public List<LegacyReport.KeyReport> keysInUse() {
    return report.keys().stream()
        .filter(
            key ->
                mayStillWork(key)
                    && key.use() != null
                    && !key.use().day().isBefore(chart().firstDay()))
        .toList();
  }

  public boolean mayChoose(LegacyMode mode) {
    return report.ratchet().isOpenToOwner(mode);
  }

  public static String nameOf(LegacyReport.KeyReport key) {
    return requireNonNullElse(key.name(), "Key " + key.key().id().value());
  }

  public static String shopsOf(LegacyUse use) {
    return use.shops().isEmpty()
        ? "no particular shop"
        : use.shops().stream().map(ShopDomain::value).sorted().collect(joining(", "));
  }
}
