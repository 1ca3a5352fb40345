package dev.storekey.adapters.keys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.testing.Race;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;

class LiveKeysTest {
  private final KeyRing ring = KeyRing.generate();
  private final KeyRing rotated = ring.rotated(false);

  /** Gives the first ring at once, and the next only when the test completes it. */
  private static final class SlowSource implements KeyRingSource {
    final CompletableFuture<KeyRing> next = new CompletableFuture<>();
    private final Queue<KeyRing> first;

    SlowSource(KeyRing ring) {
      first = new ConcurrentLinkedQueue<>(List.of(ring));
    }

    @Override
    public Optional<KeyRing> read() {
      return Optional.ofNullable(first.poll()).or(() -> Optional.of(next.join()));
    }

    @Override
    public boolean create(KeyRing ring) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Optional<KeyRing> advanceTo(KeyRing next) {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void onlySoManyRequestsWaitForASlowSourceAndKnownKeysNeverDo() {
    SlowSource source = new SlowSource(ring);
    LiveKeys keys = new LiveKeys(source, Es256.jdk(), InstantSource.system());

    List<Boolean> verified =
        Race.of(
            LiveKeys.MAX_WAITERS + 1,
            i -> {
              try {
                return keys.verifier(rotated.current().getKeyID()).isPresent();
              } catch (Refusal refusal) {
                assertThat(refusal.reason()).isEqualTo(Reason.UPSTREAM_UNAVAILABLE);
                assertThat(keys.verifier(ring.current().getKeyID())).isPresent();
                source.next.complete(rotated);
                return false;
              }
            });

    assertThat(verified).containsOnlyOnce(false);
  }
}
