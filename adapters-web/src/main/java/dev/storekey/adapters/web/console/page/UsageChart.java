package dev.storekey.adapters.web.console.page;

import dev.storekey.domain.legacy.Tally;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;

/** The requests with legacy keys on each of the last days. */
public record UsageChart(SortedMap<LocalDate, Tally> daily, LocalDate today) {
  public static final int DAYS = 30;

  /** One day of the chart. Heights are percentages of the busiest day's requests. */
  public record Bar(LocalDate day, Tally tally, long height, long deniedHeight) {}

  public List<Bar> bars() {
    long peak = Math.max(peak(), 1);
    return firstDay()
        .datesUntil(today.plusDays(1))
        .map(
            day -> {
              Tally tally = daily.getOrDefault(day, Tally.NONE);
              return new Bar(
                  day, tally, share(tally.requests(), peak), share(tally.denied(), peak));
            })
        .toList();
  }

  public LocalDate firstDay() {
    return today.minusDays(DAYS - 1);
  }

  public long peak() {
    return daily.tailMap(firstDay()).values().stream().mapToLong(Tally::requests).max().orElse(0);
  }

  /** {@code count} as a percentage of {@code peak}, rounded up so that one request still shows. */
  private static long share(long count, long peak) {
    return (count * 100 + peak - 1) / peak;
  }
}
