package dev.storekey.application.webhook;

import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.audit.AuditTrail;
import dev.storekey.application.port.webhook.SkippedWebhooks;
import dev.storekey.application.port.webhook.WebhookMonitor;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.application.port.webhook.WebhookReceiver;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.ActionPatterns;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.SkippedWebhook;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.audit.WebhookEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.SystemAccountId;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Posts one account's events, in order. A node claims the account's backlog for a little longer
 * than one try can take, and records each event as soon as it is delivered. So a node that dies
 * costs a pause and one repeated event, and no event is missed.
 */
public final class DeliverWebhooks {
  private static final Duration LEASE = WebhookReceiver.TIMEOUT.plusSeconds(5);
  private static final Duration SHORT_PAUSE = Duration.ofSeconds(1);
  private static final int TRIES_FOR_A_MISSING_ENTRY = 120;

  /** After this many, a busy account goes to the back of the queue. */
  private static final int EVENTS_IN_A_TURN = 200;

  private final WebhookQueue queue;
  private final AuditTrail trail;
  private final Accounts accounts;
  private final ActionPatterns wanted;
  private final WebhookReceiver receiver;
  private final WebhookMonitor monitor;
  private final Entropy entropy;
  private final InstantSource clock;
  private final SkippedWebhooks skipped;

  public DeliverWebhooks(
      WebhookQueue queue,
      AuditTrail trail,
      Accounts accounts,
      ActionPatterns wanted,
      WebhookReceiver receiver,
      WebhookMonitor monitor,
      Entropy entropy,
      InstantSource clock,
      SkippedWebhooks skipped) {
    this.queue = queue;
    this.trail = trail;
    this.accounts = accounts;
    this.wanted = wanted;
    this.receiver = receiver;
    this.monitor = monitor;
    this.entropy = entropy;
    this.clock = clock;
    this.skipped = skipped;
  }

  public List<AccountId> due(int count) {
    return queue.due(clock.instant(), count);
  }

  /** Does nothing if the account is not due, or another node gets it. */
  public void deliverDue(AccountId account) {
    WebhookBacklog seen =
        queue.find(account).filter(found -> !found.dueAt().isAfter(clock.instant())).orElse(null);
    if (seen == null) {
      return;
    }
    String claim = entropy.newId();
    Optional<WebhookBacklog> held = change(seen, backlog -> backlog.claimed(claim, leaseEnd()));
    for (int events = 0; held.isPresent() && events < EVENTS_IN_A_TURN; events++) {
      held = step(held.get());
    }
    held.ifPresent(backlog -> change(backlog, rest -> rest.dueAt(clock.instant())));
  }

  /** Deals with the first event. Empty if the turn is over. */
  private Optional<WebhookBacklog> step(WebhookBacklog backlog) {
    if (backlog.kept() > 0) {
      return stepKept(backlog);
    }
    if (!backlog.hasRange()) {
      return queue.replace(backlog, null) ? Optional.empty() : reread(backlog);
    }
    SystemAccountId systemId = accounts.find(backlog.account()).map(Account::systemId).orElse(null);
    AuditEntry entry =
        trail.entriesAfter(backlog.account(), backlog.nextSeq() - 1, 1).stream()
            .findFirst()
            .orElse(null);
    if (entry == null) {
      return awaitEntry(backlog);
    }
    return settles(backlog, new WebhookEvent(backlog.account(), systemId, entry))
        ? change(backlog, rest -> rest.after(entry.seq()).dueAt(leaseEnd()))
        : Optional.empty();
  }

  private Optional<WebhookBacklog> stepKept(WebhookBacklog backlog) {
    WebhookQueue.KeptEvent kept = queue.firstKept(backlog.account()).orElse(null);
    if (kept == null) {
      return change(backlog, rest -> rest.withKept(0));
    }
    if (!settles(backlog, kept.event())) {
      return Optional.empty();
    }
    queue.drop(kept);
    // The count is only for display, so it reaches zero only when the store has none left.
    return change(backlog, rest -> rest.withKept(Math.max(rest.kept() - 1, 1)).dueAt(leaseEnd()));
  }

  /**
   * An entry is announced before it is added. Its writer is either about to add it, or has died.
   */
  private Optional<WebhookBacklog> awaitEntry(WebhookBacklog backlog) {
    if (backlog.tries() < TRIES_FOR_A_MISSING_ENTRY || !queue.replace(backlog, null)) {
      change(
          backlog,
          rest -> rest.failed("", clock.instant()).dueAt(clock.instant().plus(SHORT_PAUSE)));
    }
    return Optional.empty();
  }

  /** Whether the event needs no more tries. If it does, the next one has been set. */
  private boolean settles(WebhookBacklog backlog, WebhookEvent event) {
    AuditEntry entry = event.entry();
    if (!wanted.include(entry.action())) {
      return true;
    }
    if (entry.action().equals(Action.ACCOUNT_DELETED.code())
        && isStillBeingErased(event.account(), entry)) {
      change(backlog, rest -> rest.dueAt(clock.instant().plus(SHORT_PAUSE)));
      return false;
    }
    try {
      receiver.post(event);
      monitor.tried(event, WebhookMonitor.Outcome.DELIVERED, "");
      return true;
    } catch (Refusal e) {
      Instant now = clock.instant();
      boolean tooOld = !now.isBefore(entry.at().plus(WebhookBacklog.PATIENCE));
      monitor.tried(
          event,
          tooOld ? WebhookMonitor.Outcome.SKIPPED : WebhookMonitor.Outcome.FAILED,
          e.detail());
      if (tooOld) {
        skipped.add(new SkippedWebhook(event, e.detail()));
      } else {
        change(backlog, rest -> rest.failed(e.detail(), now));
      }
      return tooOld;
    }
  }

  private boolean isStillBeingErased(AccountId id, AuditEntry deleted) {
    return accounts
        .find(id)
        .filter(account -> account.isDeleting() && !account.createdAt().isAfter(deleted.at()))
        .isPresent();
  }

  /** Stores a change, whatever events are announced meanwhile. Empty if the claim has been lost. */
  private Optional<WebhookBacklog> change(
      WebhookBacklog seen, UnaryOperator<WebhookBacklog> change) {
    for (Optional<WebhookBacklog> known = Optional.of(seen);
        known.isPresent();
        known = reread(seen)) {
      WebhookBacklog next = change.apply(known.get());
      if (queue.replace(known.get(), next)) {
        return Optional.of(next);
      }
    }
    return Optional.empty();
  }

  private Optional<WebhookBacklog> reread(WebhookBacklog held) {
    return queue.find(held.account()).filter(found -> found.claim().equals(held.claim()));
  }

  private Instant leaseEnd() {
    return clock.instant().plus(LEASE);
  }
}
