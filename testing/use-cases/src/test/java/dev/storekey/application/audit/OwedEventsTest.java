package dev.storekey.application.audit;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.account.DeletedAccount;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** On a store with no transactions, a change can be made and its request then fail. */
class OwedEventsTest {
  private final World world = new World();
  private final Meanwhile meanwhile = new Meanwhile();
  private final List<AuditEvent> logged = new ArrayList<>();
  private final AuditEvent event =
      AuditEvent.byService(
          world.account.id(), Action.SHOP_CHANGED, "a.test", world.clock.instant());
  private final ChainedJournal journal =
      new ChainedJournal(
          world.store,
          Sha256::hex,
          logged::add,
          meanwhile.watching(Announcer.class, (account, entry) -> {})::announce);

  /** Is told just before an entry is added. */
  public interface Announcer {
    void announce(AccountId account, AuditEntry entry);
  }

  private void changeAndFail() {
    meanwhile.failNext("announce");
    assertRefused(Reason.STORE_UNAVAILABLE, () -> journal.recordAlways(event, () -> {}));
  }

  private long timesRecorded() {
    return world.store.auditTrail().entriesAfter(world.account.id(), 0, 100).stream()
        .filter(entry -> entry.records(event))
        .count();
  }

  @Test
  void anyNodeAddsAnOwedEventOnce() {
    changeAndFail();
    assertThat(timesRecorded()).isZero();

    journal.recordOwed();

    assertThat(timesRecorded()).isOne();
    assertThat(logged).containsExactly(event);
    assertThat(world.store.pendingEvents().accountsOwed()).isEmpty();
  }

  @Test
  void aRepeatThatChangesNothingReturnsOnlyOnceTheEventIsThere() {
    changeAndFail();

    journal.recordIf(event, () -> false);

    assertThat(timesRecorded()).isOne();
  }

  @Test
  void ofTwoNodesThatFindItMissingOneAddsIt() {
    changeAndFail();
    meanwhile.before("announce", world.the(ChainedJournal.class)::recordOwed);

    journal.recordOwed();

    assertThat(timesRecorded()).isOne();
    assertThat(logged).isEmpty();
  }

  @Test
  void anEntryThatLosesItsPlaceTakesTheNext() {
    meanwhile.before("announce", () -> world.addShop(world.account, Samples.domain()));

    journal.recordAlways(event, () -> {});

    assertThat(timesRecorded()).isOne();
  }

  @Test
  void aRefusalThatIsNoOutageOwesNothing() {
    meanwhile.before(
        "announce",
        () -> {
          throw Reason.QUOTA_EXCEEDED.because("Too many.");
        });

    assertRefused(Reason.QUOTA_EXCEEDED, () -> journal.recordAlways(event, () -> {}));

    assertThat(world.store.pendingEvents().accountsOwed()).isEmpty();
  }

  @Test
  void aDeletedAccountsTrailIsNotBegunAgain() {
    changeAndFail();
    world.store.deletions().mark(new DeletedAccount(world.account.id(), world.account.systemId()));

    journal.recordOwed();

    assertThat(timesRecorded()).isZero();
    assertThat(world.store.pendingEvents().accountsOwed()).isEmpty();
  }
}
