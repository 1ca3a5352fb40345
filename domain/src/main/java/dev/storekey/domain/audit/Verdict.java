package dev.storekey.domain.audit;

import dev.storekey.domain.shared.AccountId;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * The result of verifying an account's audit trail.
 *
 * @param head the hash of the last valid entry; keep it outside the store, and pass it to a later
 *     verification
 * @param firstBadSeq the first entry that is changed, misplaced or missing, if one is
 * @param lacksEarlierHead whether the entries that are there are sound, and none is the earlier
 *     head
 */
public record Verdict(@Nullable String head, @Nullable Long firstBadSeq, boolean lacksEarlierHead) {

  /**
   * Verifies the hash chain. A chain whose newest entries were deleted still verifies, so such a
   * deletion is detected only if {@code earlierHead} is among the missing entries.
   */
  public static Verdict on(
      AccountId account,
      Iterator<AuditEntry> oldestFirst,
      @Nullable String earlierHead,
      ChainKey key) {
    AuditEntry last = null;
    boolean reached = earlierHead == null;
    while (oldestFirst.hasNext()) {
      AuditEntry entry = oldestFirst.next();
      if (!entry.follows(last, account, key)) {
        return new Verdict(hashOf(last), AuditEntry.seqAfter(last), /* lacksEarlierHead= */ false);
      }
      reached |= entry.hash().equals(earlierHead);
      last = entry;
    }
    return new Verdict(hashOf(last), reached ? null : AuditEntry.seqAfter(last), !reached);
  }

  public boolean isIntact() {
    return firstBadSeq == null;
  }

  private static @Nullable String hashOf(@Nullable AuditEntry entry) {
    return entry == null ? null : entry.hash();
  }
}
