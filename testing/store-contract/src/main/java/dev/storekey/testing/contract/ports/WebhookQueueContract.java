package dev.storekey.testing.contract.ports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.webhook.SkippedWebhooks;
import dev.storekey.application.port.webhook.WebhookQueue;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.SkippedWebhook;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.audit.WebhookEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The contract of {@link WebhookQueue}. */
public interface WebhookQueueContract extends StoreUnderTest {
  @Test
  default void aBacklogGrowsWithWhatIsExpectedAndOneOfSeveralClaimsWins() {
    WebhookQueue queue = store().webhookQueue();
    AccountId account = Samples.account().id();
    Stream.of(4L, 6L, 5L).forEach(seq -> queue.expect(account, seq, Samples.NOW));
    WebhookBacklog seen = queue.find(account).orElseThrow();
    Instant later = Samples.NOW.plusSeconds(15);

    assertThat(seen).isEqualTo(WebhookBacklog.startingWith(account, 4, Samples.NOW).expecting(6));
    assertThat(queue.due(Samples.NOW, 1000)).contains(account);
    assertThat(Race.of(6, i -> queue.replace(seen, seen.claimed("node " + i, later))))
        .containsOnlyOnce(true);
    assertThat(queue.due(later.minusMillis(1), 1000)).doesNotContain(account);
    assertThat(queue.all()).contains(queue.find(account).orElseThrow());
  }

  @Test
  default void aBacklogIsNotRemovedIfAnEventWasExpectedMeanwhile() {
    WebhookQueue queue = store().webhookQueue();
    AccountId account = Samples.account().id();
    queue.expect(account, 1, Samples.NOW);
    WebhookBacklog first = queue.find(account).orElseThrow();
    WebhookBacklog done = first.after(1).failed("It answered '500'", Samples.NOW);
    queue.replace(first, done);
    queue.expect(account, 2, Samples.NOW);

    assertThat(queue.replace(done, null)).isFalse();
    assertThat(queue.replace(done.expecting(2), done.withoutRange())).isTrue();
    queue.expect(account, 1, Samples.NOW);
    assertThat(queue.find(account)).contains(done.withoutRange().expecting(1));
    assertThat(queue.replace(done, done)).isTrue();
    assertThat(queue.replace(done, null)).isTrue();
    assertThat(queue.find(account)).isEmpty();
  }

  @Test
  default void keptEventsComeBackInOrderAndOnce() {
    WebhookQueue queue = store().webhookQueue();
    Account account = Samples.account();
    List<WebhookQueue.KeptEvent> events =
        Stream.of(9L, 10L)
            .map(
                seq ->
                    WebhookQueue.KeptEvent.of(
                        account,
                        new AuditEntry(
                            seq,
                            Samples.NOW,
                            "service",
                            null,
                            null,
                            "account.deleted",
                            "'✓",
                            "hash")))
            .toList();
    Stream.of(1, 0, 1).map(events::get).forEach(queue::keep);

    for (WebhookQueue.KeptEvent event : events) {
      assertThat(queue.firstKept(account.id())).contains(event);
      queue.drop(event);
    }
    assertThat(queue.firstKept(account.id())).isEmpty();
  }

  @Test
  default void skippedEventsArePagedAsTheyHappenedUntilTheyAreRemoved() {
    SkippedWebhooks skipped = store().skippedWebhooks();
    Account account = Samples.account();
    List<SkippedWebhook> events =
        Stream.of(9L, 10L, 11L)
            .map(
                seq ->
                    new SkippedWebhook(
                        new WebhookEvent(
                            account.id(),
                            seq == 9 ? null : account.systemId(),
                            new AuditEntry(
                                seq,
                                Samples.NOW,
                                "service",
                                null,
                                null,
                                "shop.added",
                                "'✓",
                                "hash")),
                        "It answered '500'"))
            .toList();
    Stream.of(2, 0, 1, 2).map(events::get).forEach(skipped::add);

    Page<SkippedWebhook> first = skipped.list(PageRequest.first(2));

    assertThat(first.items()).isEqualTo(events.subList(0, 2));
    assertThat(skipped.list(new PageRequest(2, first.next())).items())
        .containsExactly(events.get(2));
    for (SkippedWebhook each : events) {
      assertThat(skipped.find(each.event().id())).contains(each);
      skipped.remove(each.event().id());
      assertThat(skipped.find(each.event().id())).isEmpty();
    }
    assertThat(skipped.list(PageRequest.first()).items()).isEmpty();
  }
}
