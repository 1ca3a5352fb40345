package dev.storekey.application.audit;

import dev.storekey.application.concurrent.StripedLocks;
import dev.storekey.application.port.audit.AuditTrail;
import dev.storekey.application.port.audit.PendingEvents;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.ChainKey;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Refusal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Appends each change to its account's hash-chained audit trail. On a store with transactions, the
 * change and its entry are written in one transaction. On any other, the event is pending until its
 * entry is written.
 */
public final class ChainedJournal implements Journal {
  private final Store store;
  private final ChainKey key;
  private final Consumer<AuditEvent> log;
  private final BiConsumer<AccountId, AuditEntry> beforeAppend;
  private final LookUpNames names;

  /** How often to call {@link #recordOwed()}. */
  public static final Duration LOOK_EVERY = Duration.ofSeconds(2);

  /** How far back an owed event is looked for. Its maker may have died just after adding it. */
  private static final int RECENT_ENTRIES = 1000;

  private final StripedLocks locks = new StripedLocks();

  private record Recorded<T>(T result, Optional<AuditEvent> event) {}

  /** {@code log} is told of each change once it is durable. */
  public ChainedJournal(Store store, ChainKey key, Consumer<AuditEvent> log) {
    this(store, key, log, (account, entry) -> {});
  }

  /**
   * {@code beforeAppend} is told of each entry that is about to be added, in the same transaction.
   * It comes first, so that on a store with none no entry is ever added unannounced.
   */
  public ChainedJournal(
      Store store,
      ChainKey key,
      Consumer<AuditEvent> log,
      BiConsumer<AccountId, AuditEntry> beforeAppend) {
    this.beforeAppend = beforeAppend;
    this.store = store;
    this.names = new LookUpNames(store);
    this.key = key;
    this.log = log;
  }

  @Override
  public <T> T record(
      AuditEvent expected, Supplier<T> change, Function<T, Optional<AuditEvent>> describe) {
    PendingEvents pending = store.pendingEvents();
    if (!expected.action().belongsInTheTrail()) {
      T result = store.together(change);
      describe.apply(result).ifPresent(log);
      return result;
    }
    PendingEvents.Expected event = pending.expect(expected);
    Recorded<T> recorded;
    try {
      recorded = recordTogether(expected, () -> event.around(change), describe);
    } catch (RuntimeException e) {
      if (e instanceof Refusal refusal && !refusal.isOutage()) {
        event.settle();
      } else {
        event.abandon();
      }
      throw e;
    }
    event.settle();
    if (recorded.event().isEmpty()) {
      // This may repeat a request that made its change and then failed. Its success must mean that
      // the event is there.
      recordOwed(pending, expected.account());
    }
    return recorded.result();
  }

  /**
   * Records the events of changes that took effect, on any node, and whose requests then failed.
   */
  public void recordOwed() {
    PendingEvents pending = store.pendingEvents();
    pending.accountsOwed().forEach(account -> recordOwed(pending, account));
  }

  private void recordOwed(PendingEvents pending, AccountId account) {
    for (PendingEvents.Pending owed : pending.owed(account)) {
      if (hasATrail(account)
          && locks.withLock(account, () -> appendUnlessPresent(names.complete(owed.event())))) {
        log.accept(owed.event());
      }
      owed.settle();
    }
  }

  /** The trail of a deleted account is erased once its marker is stored. */
  private boolean hasATrail(AccountId id) {
    return store
        .accounts()
        .find(id)
        .filter(account -> !store.accounts().wasDeleted(account.systemId()))
        .isPresent();
  }

  private <T> Recorded<T> recordTogether(
      AuditEvent expected, Supplier<T> change, Function<T, Optional<AuditEvent>> describe) {
    Recorded<T> recorded =
        store.together(
            expected.account(),
            expected.action().urgency(),
            () -> {
              T result = change.get();
              Optional<AuditEvent> event = describe.apply(result);
              event
                  .filter(each -> each.action().belongsInTheTrail())
                  .map(names::complete)
                  .ifPresent(each -> locks.withLock(each.account(), () -> append(each)));
              return new Recorded<>(result, event);
            });
    recorded.event().ifPresent(log);
    return recorded;
  }

  private boolean append(AuditEvent event) {
    boolean appended;
    do {
      appended = appendAfter(store.auditTrail().last(event.account()).orElse(null), event);
    } while (!appended);
    return appended;
  }

  /** Of several nodes that find the event missing, one adds it and the others look again. */
  private boolean appendUnlessPresent(AuditEvent event) {
    AuditTrail trail = store.auditTrail();
    while (true) {
      AuditEntry last = trail.last(event.account()).orElse(null);
      if (last != null
          && trail
              .entriesAfter(event.account(), last.seq() - RECENT_ENTRIES, RECENT_ENTRIES)
              .stream()
              .anyMatch(entry -> entry.records(event))) {
        return false;
      }
      if (appendAfter(last, event)) {
        return true;
      }
    }
  }

  /** False if another writer got there first. */
  private boolean appendAfter(@Nullable AuditEntry last, AuditEvent event) {
    AuditEntry entry = AuditEntry.after(last, event, key);
    beforeAppend.accept(event.account(), entry);
    return store.auditTrail().append(event.account(), entry);
  }
}
