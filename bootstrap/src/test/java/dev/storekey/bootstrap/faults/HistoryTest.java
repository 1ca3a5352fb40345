package dev.storekey.bootstrap.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checker, on histories whose verdict is known. Times are in seconds. */
class HistoryTest {
  private static final Duration GRACE = Duration.ofSeconds(30);

  private final History history = new History();

  @Test
  void aCheckThatOverlapsItsRevocationMayGoEitherWay() {
    revoke("token a", 10, 20, Duration.ZERO);
    check(0, 1, 2, 200);
    check(0, 5, 11, 401);
    check(1, 19, 25, 200);
    check(1, 26, 27, 401);
    check(1, 28, 29, 503);
    check(1, 30, 31, History.NO_REPLY);

    assertThat(history.violations()).isEmpty();
    assertThat(history.refusalsDemanded()).isEqualTo(Map.of("token", 1L));
  }

  @ParameterizedTest
  @ValueSource(strings = {"token a", "member m"})
  void anAdmissionAfterTheAcknowledgementIsFound(String ground) {
    revoke(ground, 10, 20, Duration.ZERO);
    check(1, 21, 22, 200);

    assertOnly("Admitted after its revocation");
  }

  @Test
  void anotherNodeGetsTheGraceAndNoMore() {
    revoke("key 1", 10, 20, GRACE);
    check(1, 50, 51, 200);
    assertThat(history.violations()).isEmpty();

    check(1, 51, 52, 200);
    assertOnly("Admitted after its revocation");
  }

  @Test
  void theNodeThatAcknowledgedGetsNoGrace() {
    revoke("key 1", 10, 20, GRACE);
    check(0, 21, 22, 200);

    assertOnly("Admitted after its revocation");
  }

  @Test
  void aRevocationWithNoReplyMayFailButMayNotBeUndone() {
    history.add(new History.Revocation("token a", 0, nanos(10), History.NEVER, Duration.ZERO));
    check(0, 20, 21, 200);
    check(0, 22, 23, 401);
    assertThat(history.violations()).isEmpty();
    assertThat(history.refusalsDemanded()).isEmpty();

    check(0, 24, 25, 200);
    assertOnly("Admitted after it was refused");
  }

  @Test
  void aLostCredentialIsFound() {
    revoke("token b", 1, 2, Duration.ZERO);
    revoke("token a", 10, 20, Duration.ZERO);
    check(0, 8, 9, 401);

    assertOnly("Refused though never revoked");
  }

  @Test
  void aFailureIsFound() {
    check(0, 1, 2, 500);

    assertOnly("Neither decided nor unavailable");
  }

  private void assertOnly(String violation) {
    assertThat(history.violations()).singleElement().asString().startsWith(violation);
  }

  private void revoke(String ground, int sent, int acknowledged, Duration grace) {
    history.add(new History.Revocation(ground, 0, nanos(sent), nanos(acknowledged), grace));
  }

  private void check(int node, int sent, int answered, int status) {
    history.add(
        new History.Check(
            "a",
            Set.of("token a", "member m", "key 1"),
            node,
            nanos(sent),
            nanos(answered),
            status));
  }

  private static long nanos(int seconds) {
    return TimeUnit.SECONDS.toNanos(seconds);
  }
}
