package dev.storekey.adapters.web.http.load;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.Reason;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class WorkTest {
  private static final long MIB = 1 << 20;
  private static final Lane LANE = new Lane("a", 1, 1, "Too many.");

  private final Lanes lanes = new Lanes();
  private final MemoryBudget budget = new MemoryBudget(16 * MIB);

  @Test
  void aPlaceIsHandedOnOnlyWhenTheReplyHasBeenMadeAndHasLeft() {
    Work first = work("acme");
    Work second = work("acme");
    assertThat(first.enter(LANE)).isCompleted();
    CompletableFuture<Void> waiting = second.enter(LANE);
    assertThat(work("acme").enter(LANE)).isCompletedExceptionally();
    assertThat(work("acme").enter(new Lane("b", 1, 0, ""))).isCompleted();

    first.sent();
    assertThat(waiting).isNotDone();
    first.answered(0);
    assertThat(waiting).isCompleted();

    second.answered(0);
    CompletableFuture<Void> third = work("acme").enter(LANE);
    assertThat(third).isNotDone();
    second.sent();
    assertThat(third).isCompleted();
  }

  @Test
  void anAccountHoldsAQuarterOrOnePieceAndSmallWorkAlwaysPasses() {
    Work large = work("acme");
    large.hold(10 * MIB);

    assertThat(budget.tryTake(Payer.account("acme"), MIB)).isFalse();
    assertThat(budget.tryTake(Payer.account("globex"), 7 * MIB)).isFalse();
    assertThat(budget.tryTake(Payer.account("globex"), 6 * MIB)).isTrue();
    work("acme").hold(MIB / 4);
    assertRefused(Reason.RATE_LIMITED, () -> work("initech").hold(MIB));

    large.answered(3 * MIB);
    assertThat(budget.tryTake(Payer.account("acme"), 2 * MIB)).isFalse();
    large.sent();
    assertThat(budget.tryTake(Payer.account("acme"), 10 * MIB)).isTrue();
  }

  @Test
  void largeWorkGoesOnWhenRoomIsMadeWhileItWaits() {
    Work first = work("acme");
    first.hold(4 * MIB);
    CompletableFuture<Void> second = CompletableFuture.runAsync(() -> work("acme").hold(4 * MIB));

    first.answered(0);

    second.join();
    assertThat(budget.tryTake(Payer.account("acme"), 1)).isFalse();
  }

  @Test
  void oneAddressLeavesRoomForOthersAndAllStrangersLeaveRoomForAccounts() {
    MemoryBudget large = new MemoryBudget(80 * MIB);
    IntFunction<Payer> stranger = i -> Payer.stranger(new Device("192.0.2." + i, ""));

    for (int i = 0; i < 4; i++) {
      assertThat(large.tryTake(stranger.apply(i), 10 * MIB)).isTrue();
      assertThat(large.tryTake(stranger.apply(i), 1)).isFalse();
    }

    assertThat(large.tryTake(stranger.apply(4), 1)).isFalse();
    assertThat(large.tryTake(Payer.account("acme"), 32 * MIB)).isTrue();
  }

  private Work work(String account) {
    Work work = new Work(lanes, budget, Runnable::run, false);
    work.isChargedTo(() -> Payer.account(account));
    return work;
  }
}
