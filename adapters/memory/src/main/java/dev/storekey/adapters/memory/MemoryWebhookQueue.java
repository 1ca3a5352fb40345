package dev.storekey.adapters.memory;

import static java.util.Comparator.comparing;

import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.shared.AccountId;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

final class MemoryWebhookQueue implements WebhookQueue {
  private final Map<AccountId, WebhookBacklog> backlogs = new HashMap<>();
  private final Set<KeptEvent> kept = new HashSet<>();

  @Override
  public synchronized void expect(AccountId account, long seq, Instant now) {
    backlogs.merge(
        account, WebhookBacklog.startingWith(account, seq, now), (old, any) -> old.expecting(seq));
  }

  @Override
  public synchronized Optional<WebhookBacklog> find(AccountId account) {
    return Optional.ofNullable(backlogs.get(account));
  }

  @Override
  public synchronized boolean replace(WebhookBacklog seen, WebhookBacklog next) {
    boolean unchanged =
        find(seen.account())
            .filter(
                stored -> stored.lastSeq() == seen.lastSeq() && stored.claim().equals(seen.claim()))
            .isPresent();
    if (unchanged) {
      backlogs.compute(seen.account(), (account, old) -> next);
    }
    return unchanged;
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
  public synchronized List<WebhookBacklog> all() {
    return List.copyOf(backlogs.values());
  }

  @Override
  public synchronized void keep(KeptEvent event) {
    kept.add(event);
  }

  @Override
  public synchronized Optional<KeptEvent> firstKept(AccountId account) {
    return kept.stream()
        .filter(event -> event.account().equals(account))
        .min(comparing(KeptEvent::place));
  }

  @Override
  public synchronized void drop(KeptEvent event) {
    kept.remove(event);
  }
}
