package dev.storekey.adapters.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.testing.Race;
import dev.storekey.testing.fake.FakeClock;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What every place that keeps a key ring must do. */
interface KeyRingSourceContract {

  /** The same place, empty at the start of each test, as a new node would open it. */
  KeyRingSource source();

  private LiveKeys node(FakeClock clock) {
    return new LiveKeys(source(), Es256.jdk(), clock);
  }

  @Test
  default void theFirstRingStaysAndComesBackWhole() {
    KeyRing first = KeyRing.generate();
    assertThat(source().read()).isEmpty();
    assertThatThrownBy(source()::require).hasMessageContaining("storekey keys init");

    assertThat(source().create(first)).isTrue();
    assertThat(source().create(KeyRing.generate())).isFalse();

    assertThat(source().require().document().reveal()).isEqualTo(first.document().reveal());
  }

  @Test
  default void rotationsOnManyNodesAtOnceAreAllKeptAndLeaveTheDataKeyAlone() {
    KeyRing first = KeyRing.generate();
    source().create(first);

    List<String> keyIds = Race.of(6, i -> node(new FakeClock()).rotate(i % 2 == 0));

    KeyRing last = source().require();
    assertThat(keyIds).contains(last.current().getKeyID());
    assertThat(last.serial()).isEqualTo(7);
    assertThat(last.epoch()).isEqualTo(3);
    assertThat(last.dataKey().reveal()).isEqualTo(first.dataKey().reveal());
  }

  @Test
  default void anotherNodeFindsANewKeyAtOnceAndTheKillSwitchAtItsNextReload() {
    source().create(KeyRing.generate());
    LiveKeys here = node(new FakeClock());
    LiveKeys there = node(new FakeClock());

    assertThat(there.verifier(here.rotate(false))).isPresent();
    String doomed = here.rotate(false);
    assertThat(there.verifier(doomed)).isPresent();

    here.rotate(true);
    there.reload();
    assertThat(there.verifier(doomed)).isEmpty();
    assertThat(there.epoch()).isEqualTo(1);
  }

  @Test
  default void madeUpKeyIdsCauseOneReloadASecond() {
    source().create(KeyRing.generate());
    FakeClock clock = new FakeClock();
    LiveKeys there = node(clock);
    assertThat(there.verifier("99-madeUp")).isEmpty();

    String fresh = node(clock).rotate(false);

    assertThat(there.verifier(fresh)).isEmpty();
    clock.advance(Duration.ofSeconds(1));
    assertThat(there.verifier(fresh)).isPresent();
  }
}
