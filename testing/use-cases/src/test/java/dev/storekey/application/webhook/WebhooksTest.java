package dev.storekey.application.webhook;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.audit.ChainedJournal;
import dev.storekey.application.port.account.Deletions;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.webhook.WebhookMonitor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.ActionPatterns;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.audit.WebhookEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeClock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WebhooksTest {
  private final MemoryStore store = new MemoryStore();
  private final FakeClock clock = new FakeClock();
  private final Meanwhile meanwhile = new Meanwhile();
  private final List<String> delivered = new ArrayList<>();
  private final List<SystemAccountId> systemIds = new ArrayList<>();
  private final ManageSkippedWebhooks skipped =
      new ManageSkippedWebhooks(store.skippedWebhooks(), this::receive, this::note, clock);
  private final List<WebhookMonitor.Outcome> outcomes = new ArrayList<>();
  private final ActionPatterns wanted = new ActionPatterns(List.of("member.*", "account.deleted"));
  private Consumer<AccountId> receiving = any -> {};

  private final QueueWebhooks queue =
      new QueueWebhooks(store.webhookQueue(), store.auditTrail(), wanted, Samples.ENTROPY, clock);
  private final World world =
      new World(
          store,
          clock,
          queue,
          meanwhile.watching(Deletions.class, store.deletions()),
          new ChainedJournal(
              store, message -> new Secret(message).hash().hex(), event -> {}, queue::announce));

  @Test
  void theWantedEventsArePostedOnceAndInOrder() {
    Identity ada = world.join(Role.OWNER);
    world.logIn(ada);
    world.remove(ada);

    deliver();
    deliver();

    assertThat(delivered).containsExactly("4 member.added", "6 member.removed");
    assertThat(store.webhookQueue().all()).isEmpty();
  }

  @Test
  void aFailingEventBacksOffHoldsUpOnlyItsAccountAndIsSkippedAfterThreeDays() {
    receiving = this::failForTheWorldsAccount;
    world.join(Role.OWNER);
    world.setRole(world.newAccount(), Samples.person(), Role.OWNER);
    Instant start = clock.instant();
    List<Long> triedAt = new ArrayList<>();

    while (!outcomes.contains(WebhookMonitor.Outcome.SKIPPED)) {
      triedAt.add(Duration.between(start, clock.instant()).toSeconds());
      deliver();
      store
          .webhookQueue()
          .find(world.account.id())
          .ifPresent(backlog -> clock.set(backlog.dueAt()));
    }

    assertThat(delivered).containsExactly("2 member.added");
    assertThat(triedAt).startsWith(0L, 2L, 6L, 14L);
    assertThat(triedAt.get(triedAt.size() - 1)).isBetween(72 * 3600L, 73 * 3600L);
    assertThat(store.webhookQueue().all()).isEmpty();
  }

  @Test
  void skippedEventsAreKeptUntilTheReceiverTakesThemOrAnOperatorDiscardsThem() {
    List<String> ids = skip(4);

    assertThat(
            assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> skipped.resend(world.operator, null))
                .detail())
        .contains(ids.get(0), "It answered 500.");
    assertThat(skippedIds()).hasSize(4);

    receiving = any -> {};
    skipped.discard(world.operator, ids.get(1));
    assertThat(skipped.resend(world.operator, ids.get(3)).sent()).isOne();
    assertThat(skipped.resend(world.operator, ids.get(1)).sent()).isZero();
    assertThat(skipped.resend(world.operator, null))
        .isEqualTo(new ManageSkippedWebhooks.Resent(2, false));
    assertThat(delivered).containsExactly("7 member.added", "4 member.added", "6 member.added");
    assertThat(skippedIds()).isEmpty();
  }

  @Test
  void aResendToASlowReceiverStopsAndSaysThatThereAreMore() {
    skip(3);
    receiving = any -> clock.advance(Duration.ofSeconds(8));

    assertThat(skipped.resend(world.operator, null))
        .isEqualTo(new ManageSkippedWebhooks.Resent(2, true));
    assertThat(skippedIds()).hasSize(1);
  }

  @Test
  void anEventWhoseNodeDiedIsPostedAgainAndNotWhileItsClaimLasts() {
    world.join(Role.OWNER);
    receiving =
        any -> {
          throw new IllegalStateException("killed");
        };
    assertThatThrownBy(this::deliver).hasMessage("killed");
    receiving = any -> {};

    deliver();
    assertThat(delivered).isEmpty();
    clock.advance(Duration.ofSeconds(15));
    deliver();
    assertThat(delivered).containsExactly("4 member.added");
  }

  @Test
  void anEventThatIsAddedDuringAPostIsNotMissed() {
    world.join(Role.OWNER);
    receiving =
        any -> {
          receiving = none -> {};
          world.join(Role.MERCH);
        };

    deliver();

    assertThat(delivered).containsExactly("4 member.added", "5 member.added");
  }

  @Test
  void aDeletedAccountsEventsOutliveItsTrailAndComeBeforeThoseOfANewOneWithItsId() {
    Platform platform = new Platform(world);
    world.join(Role.OWNER);
    platform.startDeleting(world.account);
    clock.advance(Duration.ofSeconds(20));
    assertThat(platform.erase()).isEmpty();
    Account next = platform.provision(world.account.id(), null);
    world.setRole(next, Samples.person(), Role.OWNER);

    deliver();

    assertThat(delivered).containsExactly("4 member.added", "7 account.deleted", "2 member.added");
    assertThat(systemIds)
        .containsExactly(world.account.systemId(), world.account.systemId(), next.systemId());
    assertThat(store.webhookQueue().all()).isEmpty();
    assertThat(store.webhookQueue().firstKept(world.account.id())).isEmpty();
  }

  @Test
  void aBusyAccountGoesToTheBackOfTheQueueAfterTwoHundredEvents() {
    for (int i = 0; i < 201; i++) {
      world.join(Role.MERCH);
    }

    deliver();
    assertThat(outcomes).hasSize(200).containsOnly(WebhookMonitor.Outcome.DELIVERED);
    deliver();
    assertThat(delivered).hasSize(201).doesNotHaveDuplicates();
  }

  @Test
  void anEventThatWasAnnouncedAndNeverAddedIsGivenUpOnAfterTwoMinutes() {
    store.webhookQueue().expect(world.account.id(), 4, clock.instant());

    for (int second = 0; second <= 120; second++) {
      assertThat(store.webhookQueue().all()).hasSize(1);
      deliver();
      clock.advance(Duration.ofSeconds(1));
    }

    assertThat(store.webhookQueue().all()).isEmpty();
    assertThat(outcomes).isEmpty();
  }

  @Test
  void aDeletionIsNotAnnouncedBeforeItIsFinished() {
    Platform platform = new Platform(world);
    platform.startDeleting(world.account);
    clock.advance(Duration.ofSeconds(20));
    meanwhile.before("finish", this::deliver);

    assertThat(platform.erase()).isEmpty();
    assertThat(delivered).isEmpty();
    clock.advance(Duration.ofSeconds(1));
    deliver();
    assertThat(delivered).singleElement().asString().endsWith("account.deleted");
  }

  @Test
  void aSlowNodeStopsOnceAnotherHasTakenItsAccountOver() {
    world.join(Role.OWNER);
    world.join(Role.MERCH);
    receiving =
        any -> {
          receiving = this::failForTheWorldsAccount;
          clock.advance(Duration.ofSeconds(15));
          deliver();
          receiving = none -> {};
        };

    deliver();

    assertThat(delivered).containsExactly("4 member.added");
    assertThat(store.webhookQueue().find(world.account.id()).orElseThrow().nextSeq()).isEqualTo(4);
  }

  private void failForTheWorldsAccount(AccountId account) {
    if (account.equals(world.account.id())) {
      throw Reason.UPSTREAM_UNAVAILABLE.because("It answered 500.");
    }
  }

  private void deliver() {
    DeliverWebhooks node =
        new DeliverWebhooks(
            store.webhookQueue(),
            store.auditTrail(),
            store.accounts(),
            wanted,
            this::receive,
            this::note,
            Samples.ENTROPY,
            clock,
            store.skippedWebhooks());
    node.due(10).forEach(node::deliverDue);
  }

  private void receive(WebhookEvent event) {
    receiving.accept(event.account());
    delivered.add(event.entry().seq() + " " + event.entry().action());
    systemIds.add(event.systemId());
  }

  private void note(WebhookEvent event, WebhookMonitor.Outcome outcome, String failure) {
    outcomes.add(outcome);
  }

  /** Returns the ids of that many events, which have been given up on. */
  private List<String> skip(int count) {
    receiving = this::failForTheWorldsAccount;
    IntStream.range(0, count).forEach(any -> world.join(Role.MERCH));
    clock.advance(WebhookBacklog.PATIENCE);
    deliver();
    return skippedIds();
  }

  private List<String> skippedIds() {
    return skipped.list(world.operator, PageRequest.first()).items().stream()
        .map(each -> each.event().id())
        .toList();
  }
}
