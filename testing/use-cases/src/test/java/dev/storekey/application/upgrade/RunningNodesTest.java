package dev.storekey.application.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RunningNodesTest {
  @Test
  void aStoreOnWhichNoNodeHasEverRunIsNotWatched() {
    AtomicInteger looks = new AtomicInteger();

    assertThat(
            new RunningNodes(() -> Optional.of("beat").filter(any -> looks.incrementAndGet() > 1))
                .areSeen())
        .isFalse();
    assertThat(looks).hasValue(1);
  }

  @Test
  void aNodeIsSeenByItsNextBeat() {
    Iterator<String> beats = List.of("first", "first", "first", "second").iterator();
    RunningNodes nodes = new RunningNodes(() -> Optional.of(beats.next()));

    assertThat(nodes.haveBeaten()).isFalse();
    assertThat(nodes.areSeen()).isTrue();
    assertThat(beats).isExhausted();
  }
}
