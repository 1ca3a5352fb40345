package dev.storekey.application.revocation;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.session.KeyEpochs;
import dev.storekey.application.port.session.SigningKeys;
import dev.storekey.domain.shared.Reason;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.fake.FakeSigner;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KillSwitchTest {
  private final KeyEpochs stored = new MemoryStore().keyEpochs();
  private final Meanwhile meanwhile = new Meanwhile();
  private final KillSwitch killSwitch =
      new KillSwitch(meanwhile.watching(SigningKeys.class, new FakeSigner()), stored);

  private boolean readsTheRingAt(long epoch) {
    AtomicBoolean read = new AtomicBoolean();
    meanwhile.before("catchUp", () -> read.set(true));
    killSwitch.epochAfterReading(epoch);
    return read.get();
  }

  @Test
  void sessionsEndEvenIfTheRingCannotBeWritten() {
    meanwhile.failNext("rotate");

    assertRefused(Reason.STORE_UNAVAILABLE, killSwitch::use);

    assertThat(stored.current()).isOne();
  }

  @Test
  void aRingThatIsBehindTheStoreIsReadAgainOnceForEachEpoch() {
    killSwitch.use();

    assertThat(Stream.of(1, 2, 2, 3))
        .map(this::readsTheRingAt)
        .containsExactly(false, true, false, true);
  }
}
