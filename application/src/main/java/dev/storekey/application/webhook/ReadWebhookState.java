package dev.storekey.application.webhook;

import static java.util.Comparator.comparing;

import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.audit.ActionPatterns;
import dev.storekey.domain.audit.WebhookBacklog;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells the platform how far behind its webhooks are. */
public final class ReadWebhookState {
  private static final int FAILURES_SHOWN = 50;

  private final @Nullable WebhookQueue queue;
  private final ActionPatterns wanted;

  /** {@code failing} are the accounts whose first event has failed most often. */
  public record State(ActionPatterns wanted, long backlog, List<WebhookBacklog> failing) {}

  public ReadWebhookState(@Nullable WebhookQueue queue, ActionPatterns wanted) {
    this.queue = queue;
    this.wanted = wanted;
  }

  /** Empty if this server posts no webhooks. */
  public Optional<State> of(Operator operator) {
    return Optional.ofNullable(queue)
        .map(WebhookQueue::all)
        .map(
            all ->
                new State(
                    wanted,
                    sizeOf(all),
                    all.stream()
                        .filter(backlog -> !backlog.failure().isEmpty())
                        .sorted(comparing(WebhookBacklog::tries).reversed())
                        .limit(FAILURES_SHOWN)
                        .toList()));
  }

  /** How many events wait, at most. */
  public long backlog() {
    return queue == null ? 0 : sizeOf(queue.all());
  }

  private static long sizeOf(List<WebhookBacklog> all) {
    return all.stream().mapToLong(WebhookBacklog::size).sum();
  }
}
