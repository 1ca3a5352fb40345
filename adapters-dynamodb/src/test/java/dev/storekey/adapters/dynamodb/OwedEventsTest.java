package dev.storekey.adapters.dynamodb;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.audit.ChainedJournal;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.shared.Reason;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.host.StubServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A change and its audit event are two writes here, and the second can fail. */
class OwedEventsTest {
  private static final StubServer.Answer THROTTLED =
      new StubServer.Answer(
          400,
          "{\"__type\":\"com.amazonaws.dynamodb.v20120810#ProvisionedThroughputExceededException\"}");

  @AutoClose private final Wiretap tap = new Wiretap();
  private final World world = new World(tap.store);
  private final Identity bob = world.join(Role.MEMBER);

  @Test
  void aRemovalWhoseEventWasThrottledGetsItOnceFromARepeat() {
    removeWhileThrottling("AUDIT#");

    world.remove(bob);
    world.the(ChainedJournal.class).recordOwed();

    assertRemovalsRecorded(1);
  }

  @Test
  void itGetsItFromAnyNodeIfNobodyRepeatsTheRequest() {
    removeWhileThrottling("AUDIT#");

    world.the(ChainedJournal.class).recordOwed();

    assertRemovalsRecorded(1);
  }

  @Test
  void aRemovalThatDidNotTakeEffectGetsNone() {
    removeWhileThrottling("MEMBERSHIPS#");

    world.the(ChainedJournal.class).recordOwed();

    assertThat(Samples.membershipsIn(tap.store).of(bob.user())).hasSize(1);
    assertRemovalsRecorded(0);
  }

  private void removeWhileThrottling(String partition) {
    tap.meddler =
        (call, passOn) ->
            Wiretap.actionOf(call).equals("UpdateItem")
                    && call.body().contains("\"PK\":{\"S\":\"" + partition)
                ? THROTTLED
                : passOn.get();
    assertRefused(Reason.STORE_UNAVAILABLE, () -> world.remove(bob));
    tap.meddler = (call, passOn) -> passOn.get();
  }

  private void assertRemovalsRecorded(int count) {
    assertThat(tap.store.auditTrail().entriesAfter(world.account.id(), 0, 100))
        .filteredOn(entry -> entry.action().equals("member.removed"))
        .hasSize(count);
    assertThat(world.events)
        .filteredOn(event -> event.action() == Action.MEMBER_REMOVED)
        .hasSize(count);
  }
}
