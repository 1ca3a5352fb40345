package dev.storekey.application.legacy;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.Tally;
import dev.storekey.domain.shared.SystemAccountId;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Predicate;

/**
 * Totals the uses of legacy keys in memory and writes them in batches, so that no request with a
 * key waits for a write.
 */
public final class BufferedLegacyUsage implements LegacyUsage {
  /** How often to call {@link #flush()}. It bounds what a crash can lose. */
  public static final Duration FLUSH_EVERY = Duration.ofSeconds(10);

  private final LegacyUsage stored;
  private final Accounts accounts;
  private final ConcurrentMap<Slot, LegacyUse> pending = new ConcurrentHashMap<>();

  private record Slot(SystemAccountId owner, LegacyKeyId key, LocalDate day) {}

  /** Drops the uses of an account that is deleted while they wait. */
  public BufferedLegacyUsage(LegacyUsage stored, Accounts accounts) {
    this.stored = stored;
    this.accounts = accounts;
  }

  @Override
  public void add(LegacyUse use) {
    pending.merge(new Slot(use.key().owner(), use.key().id(), use.day()), use, LegacyUse::plus);
  }

  /** Writes this node's pending uses first. Another node's uses appear when that node flushes. */
  @Override
  public List<LegacyUse> ofAccount(SystemAccountId account) {
    flush(slot -> slot.owner().equals(account));
    return stored.ofAccount(account);
  }

  @Override
  public boolean hasAny(Permit permit) {
    flush(slot -> slot.owner().equals(permit.tenant().systemAccountId()));
    return stored.hasAny(permit);
  }

  @Override
  public SortedMap<LocalDate, Tally> dailySince(LocalDate first) {
    flush();
    return stored.dailySince(first);
  }

  public void flush() {
    flush(any -> true);
  }

  private synchronized void flush(Predicate<Slot> chosen) {
    for (Slot slot : pending.keySet().stream().filter(chosen).toList()) {
      LegacyUse use = requireNonNull(pending.remove(slot));
      try {
        if (exists(slot.owner())) {
          stored.add(use);
        }
      } catch (RuntimeException e) {
        add(use); // Counting twice is harmless. A lost use could make a busy key look quiet.
        throw e;
      }
    }
  }

  private boolean exists(SystemAccountId owner) {
    return accounts.findBySystemId(owner).filter(account -> !account.isDeleting()).isPresent();
  }
}
