package dev.storekey.application.membership;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.audit.Action;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Staff;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeGroups;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RecordExpiriesTest {
  private final FakeGroups groups = new FakeGroups();
  private final World world = new World(new MemoryStore(), groups);
  private final Staff staff = new Staff(world);
  private final Identity guest = staff.guest("MERCH", Duration.ofMinutes(1));
  private final RecordExpiries expiries = world.the(RecordExpiries.class);

  @BeforeEach
  void reachTheEnd() {
    world.clock.advance(Duration.ofMinutes(1));
  }

  private long recorded() {
    return world.events.stream().filter(event -> event.action() == Action.MEMBER_EXPIRED).count();
  }

  @Test
  void theGuestLeavesTheGroupAndOfTwoNodesOneTellsTheTrail() {
    groups.afterChange =
        () -> {
          groups.comeBack();
          expiries.runDue();
        };

    expiries.runDue();

    assertThat(groups.of(guest.user())).isEmpty();
    assertThat(recorded()).isOne();
  }

  @Test
  void somebodyWhoIsReadmittedMeanwhileEndsUpInTheGroup() {
    groups.beforeChange =
        () -> {
          groups.comeBack();
          staff.putUntil(guest, "MERCH", End.NEVER);
        };

    expiries.runDue();

    assertThat(groups.of(guest.user())).containsExactly(world.account.id());
    assertThat(recorded()).isOne();
  }

  @Test
  void nothingIsAddedToATrailThatIsBeingErased() {
    new Platform(world).startDeleting(world.account);

    expiries.runDue();

    assertThat(recorded()).isZero();
  }
}
