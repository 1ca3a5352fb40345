package dev.storekey.domain.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Refusal;
import org.jspecify.annotations.Nullable;

/** How many bytes the history of an account's settings may take, and how many it does. */
public record HistoryQuota(long limit, long used) {
  private static final long MIB = 1024 * 1024;
  private static final long MAX_LIMIT = 1024 * 1024 * MIB;

  /** What a version takes besides its settings, in the history and in the audit trail. */
  private static final long BYTES_PER_VERSION = 512;

  /** The rest is kept for changes to live shops. */
  private static final int STAGED_PERCENT = 90;

  public HistoryQuota {
    if (limit < MIB || limit > MAX_LIMIT) {
      throw Refusal.invalid(
          "history_bytes", "must be from " + MIB + " (1 MiB) to " + MAX_LIMIT + " (1 TiB)");
    }
  }

  public static long usualLimitOf(AccountId account) {
    return (SelfServe.couldMake(account) ? 50 : 1024) * MIB;
  }

  /** {@code settings} is null for a deletion. */
  public static long sizeOfAVersion(@Nullable String settings) {
    return BYTES_PER_VERSION + (settings == null ? 0 : settings.getBytes(UTF_8).length);
  }

  public void requireRoom(long bytes, boolean live) {
    if (used + bytes > (live ? limit : limit * STAGED_PERCENT / 100)) {
      throw Quota.exceeded(
          "history_bytes",
          limit,
          "The history of this workspace's settings may take "
              + limit / MIB
              + " MiB"
              + (live ? "" : ", and staged saves stop at " + STAGED_PERCENT + "% of that")
              + ". Nothing was changed. Ask your platform to raise the limit.");
    }
  }
}
