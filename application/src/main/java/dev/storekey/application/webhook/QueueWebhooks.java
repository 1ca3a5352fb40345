package dev.storekey.application.webhook;

import dev.storekey.application.port.audit.AuditTrail;
import dev.storekey.application.port.paging.Lazily;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.audit.ActionPatterns;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;

/** Notes which audit events have to be posted. */
public final class QueueWebhooks implements WebhookHandover {
  private static final int BATCH = 100;

  private final WebhookQueue queue;
  private final AuditTrail trail;
  private final ActionPatterns wanted;
  private final Entropy entropy;
  private final InstantSource clock;

  public QueueWebhooks(
      WebhookQueue queue,
      AuditTrail trail,
      ActionPatterns wanted,
      Entropy entropy,
      InstantSource clock) {
    this.queue = queue;
    this.trail = trail;
    this.wanted = wanted;
    this.entropy = entropy;
    this.clock = clock;
  }

  /** Call this just before the entry is added to the trail. */
  public void announce(AccountId account, AuditEntry entry) {
    if (wanted.include(entry.action())) {
      queue.expect(account, entry.seq(), clock.instant());
    }
  }

  @Override
  public void keepUndelivered(Account account, Runnable beforeEachBatch) {
    takeRange(
        account.id(),
        backlog ->
            backlog.withKept(backlog.kept() + copy(account, backlog.nextSeq(), beforeEachBatch)));
  }

  @Override
  public void forgetTrail(AccountId account) {
    takeRange(account, UnaryOperator.identity());
  }

  /** Takes the backlog from whichever node is posting it, and hands it back with no range. */
  private void takeRange(AccountId account, UnaryOperator<WebhookBacklog> first) {
    Optional<WebhookBacklog> backlog;
    do {
      backlog = queue.find(account).filter(found -> found.nextSeq() > 0);
    } while (backlog.isPresent()
        && !queue.replace(
            backlog.get(),
            first.apply(backlog.get()).withoutRange().claimed(entropy.newId(), clock.instant())));
  }

  private long copy(Account account, long from, Runnable beforeEachBatch) {
    AtomicLong copied = new AtomicLong();
    Lazily.<AuditEntry>lists(
            last -> trail.entriesAfter(account.id(), last == null ? from - 1 : last.seq(), BATCH))
        .forEach(
            batch -> {
              beforeEachBatch.run();
              copied.addAndGet(keepWanted(account, batch));
            });
    return copied.get();
  }

  private int keepWanted(Account account, List<AuditEntry> batch) {
    List<AuditEntry> kept = batch.stream().filter(entry -> wanted.include(entry.action())).toList();
    kept.forEach(entry -> queue.keep(WebhookQueue.KeptEvent.of(account, entry)));
    return kept.size();
  }
}
