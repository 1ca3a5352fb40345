package dev.storekey.application.legacy;

import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.legacy.LegacyModes;
import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyReport;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.RatchetSettings;
import dev.storekey.domain.legacy.Tally;
import dev.storekey.domain.shared.AccountId;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;

/**
 * Tells the platform which accounts still have legacy keys, and how near each is to doing without.
 */
public final class SurveyLegacyKeys {

  private final Accounts accounts;
  private final ImportedKeys keys;
  private final LegacyUsage usage;
  private final LegacyModes modes;
  private final RatchetSettings settings;
  private final InstantSource clock;

  public record Listed(Account account, LegacyMode mode, long quietDays, boolean readyToDeny) {}

  public SurveyLegacyKeys(
      Accounts accounts,
      ImportedKeys keys,
      LegacyUsage usage,
      LegacyModes modes,
      RatchetSettings settings,
      InstantSource clock) {
    this.accounts = accounts;
    this.keys = keys;
    this.usage = usage;
    this.modes = modes;
    this.settings = settings;
    this.clock = clock;
  }

  /** The accounts that have an imported key, or have been seen to use any key. */
  public Page<Listed> accounts(PlatformReader reader, PageRequest page) {
    Map<AccountId, Optional<Listed>> found = new HashMap<>();
    Function<Account, Optional<Listed>> listed =
        account -> found.computeIfAbsent(account.id(), any -> survey(account));
    return page.filter(
            next ->
                next.cut(
                    accounts.from(next.afterKey(), next.fetchSize() + 1), Accounts::positionOf),
            account -> listed.apply(account).isPresent(),
            Accounts::positionOf)
        .map(account -> listed.apply(account).orElseThrow());
  }

  /** All accounts' requests with legacy keys, on each of the last days up to today. */
  public SortedMap<LocalDate, Tally> daily(PlatformReader reader, int days) {
    return usage.dailySince(
        LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).minusDays(days - 1L));
  }

  /** Of the imported keys, only the newest bears on the quiet days. */
  private Optional<Listed> survey(Account account) {
    List<ImportedKey> newest = keys.of(account.systemId(), PageRequest.first(1)).items();
    List<LegacyUse> uses = usage.ofAccount(account.systemId());
    if (newest.isEmpty() && uses.isEmpty()) {
      return Optional.empty();
    }
    LegacyReport report =
        LegacyReport.of(
            account,
            settings.ratchet(modes.global(), modes.of(account.id())),
            newest,
            uses,
            clock.instant());
    return Optional.of(
        new Listed(account, report.ratchet().mode(), report.quietDays(), report.isReadyToDeny()));
  }
}
