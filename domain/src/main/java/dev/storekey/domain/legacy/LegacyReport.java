package dev.storekey.domain.legacy;

import static java.util.stream.Collectors.toMap;

import dev.storekey.domain.account.Account;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which of an account's legacy API keys are still in use, and for what. An owner uses it to decide
 * whether the keys can be denied.
 */
public record LegacyReport(
    Ratchet ratchet, long quietDays, List<KeyReport> keys, SortedMap<LocalDate, Tally> daily) {

  /** Long enough for a job that runs monthly to have used its key. */
  private static final int QUIET_DAYS_NEEDED = 30;

  /**
   * One key.
   *
   * @param name absent for a key that is not, or is no longer, among the imported ones
   * @param use absent for a key that was never seen
   */
  public record KeyReport(LegacyKey key, @Nullable String name, @Nullable LegacyUse use) {
    /** Whether it was seen to use more than its present scope allows. */
    public boolean exceededItsScope() {
      return use != null && key.scope().isExceededBy(use.scopes());
    }
  }

  public static LegacyReport of(
      Account account,
      Ratchet ratchet,
      List<ImportedKey> imported,
      List<LegacyUse> uses,
      Instant now) {
    Map<LegacyKeyId, LegacyUse> totals =
        uses.stream().collect(toMap(use -> use.key().id(), use -> use, LegacyUse::plus));
    SortedMap<String, KeyReport> keys = new TreeMap<>();
    totals.forEach((id, use) -> keys.put(id.value(), new KeyReport(use.key(), null, use)));
    for (ImportedKey each : imported) {
      keys.put(
          each.key().id().value(),
          new KeyReport(each.key(), each.name(), totals.get(each.key().id())));
    }
    SortedMap<LocalDate, Tally> daily =
        uses.stream().collect(toMap(LegacyUse::day, LegacyUse::tally, Tally::plus, TreeMap::new));

    // Days without use count only from when Storekey could have seen a use: after the account was
    // created and its keys were imported.
    Instant quietSince =
        Stream.concat(
                imported.stream().map(ImportedKey::importedAt),
                uses.stream().map(LegacyUse::lastUsedAt))
            .reduce(account.createdAt(), BinaryOperator.maxBy(Comparator.naturalOrder()));
    long quietDays = Math.max(0, Duration.between(quietSince, now).toDays());
    return new LegacyReport(ratchet, quietDays, List.copyOf(keys.values()), daily);
  }

  public boolean isReadyToDeny() {
    return quietDays >= QUIET_DAYS_NEEDED;
  }
}
