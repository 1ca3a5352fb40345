package dev.storekey.adapters.memory;

import static java.util.Comparator.comparing;

import dev.storekey.application.port.store.Stored;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.shared.AccountId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

record MemoryWebhookQueue(
    Table<AccountId, Stored.Backlog> backlogs, Table<KeptEvent, KeptEvent> kept)
    implements WebhookQueue {

  @Override
  public synchronized void expect(AccountId account, long seq, Instant now) {
    restore(
        new Stored.Backlog(
            find(account)
                .map(old -> old.expecting(seq))
                .orElseGet(() -> WebhookBacklog.startingWith(account, seq, now))));
  }

  @Override
  public Optional<WebhookBacklog> find(AccountId account) {
    return backlogs.find(account).map(Stored.Backlog::backlog);
  }

  @Override
  public synchronized boolean replace(WebhookBacklog seen, @Nullable WebhookBacklog next) {
    if (find(seen.account())
        .filter(stored -> stored.lastSeq() == seen.lastSeq() && stored.claim().equals(seen.claim()))
        .isEmpty()) {
      return false;
    }
    if (next == null) {
      backlogs.remove(seen.account());
    } else {
      restore(new Stored.Backlog(next));
    }
    return true;
  }

  @Override
  public List<AccountId> due(Instant now, int count) {
    return all().stream()
        .filter(backlog -> !backlog.dueAt().isAfter(now))
        .sorted(comparing(WebhookBacklog::dueAt))
        .limit(count)
        .map(WebhookBacklog::account)
        .toList();
  }

  @Override
  public List<WebhookBacklog> all() {
    return backlogs.all().stream().map(Stored.Backlog::backlog).toList();
  }

  @Override
  public void keep(KeptEvent event) {
    kept.add(event, event);
  }

  @Override
  public Optional<KeptEvent> firstKept(AccountId account) {
    return kept.where(event -> event.account().equals(account)).stream()
        .min(comparing(KeptEvent::place));
  }

  @Override
  public void drop(KeptEvent event) {
    kept.remove(event);
  }

  void restore(Stored.Backlog stored) {
    backlogs.put(stored.backlog().account(), stored);
  }
}
