package dev.storekey.domain.audit;

import dev.storekey.domain.shared.AccountId;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * What a walk along an account's trail found.
 *
 * @param head the hash of the last sound entry; keep it somewhere else, to show to a later walk
 * @param firstBadSeq the first entry that is changed, misplaced or missing, if one is
 */
public record Verdict(@Nullable String head, @Nullable Long firstBadSeq) {

  /**
   * A chain that was cut short is still a chain. Only {@code earlierHead} can show what is gone.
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
        return upTo(last, /* intact= */ false);
      }
      reached |= entry.hash().equals(earlierHead);
      last = entry;
    }
    return upTo(last, reached);
  }

  public boolean isIntact() {
    return firstBadSeq == null;
  }

  private static Verdict upTo(@Nullable AuditEntry last, boolean intact) {
    return new Verdict(
        last == null ? null : last.hash(), intact ? null : AuditEntry.seqAfter(last));
  }
}
