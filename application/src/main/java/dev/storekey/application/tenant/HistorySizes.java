package dev.storekey.application.tenant;

import dev.storekey.application.port.common.Counters;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.domain.account.HistoryQuota;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Tenant;

/** Keeps count of the bytes in each account's history of settings, and of how many it may have. */
public final class HistorySizes {
  private static final String USED = "history_bytes";
  private static final String LIMIT = "history_limit";

  private final Counters counters;
  private final Histories histories;

  public HistorySizes(Counters counters, Histories histories) {
    this.counters = counters;
    this.histories = histories;
  }

  public static long sizeOf(Revision revision) {
    SettingsJson settings = revision.settings();
    return HistoryQuota.sizeOfAVersion(settings == null ? null : settings.text());
  }

  public HistoryQuota of(Tenant tenant) {
    AccountId account = tenant.accountId();
    return new HistoryQuota(
        counters.get(account, LIMIT).orElseGet(() -> HistoryQuota.usualLimitOf(account)),
        counters.get(account, USED).orElseGet(() -> measure(tenant)));
  }

  /** Call this within the change that adds the versions. */
  public void note(AccountId account, long bytes) {
    counters.add(account, USED, bytes);
  }

  public void noteReset(AccountId account) {
    counters.set(new Counters.Counter(account, USED, 0));
  }

  public void setLimit(AccountId account, long bytes) {
    counters.set(new Counters.Counter(account, LIMIT, bytes));
  }

  /** An account's history is measured once, when its size is first needed. */
  private long measure(Tenant tenant) {
    long used = histories.all(tenant).mapToLong(version -> sizeOf(version.revision())).sum();
    counters.set(new Counters.Counter(tenant.accountId(), USED, used));
    return used;
  }
}
