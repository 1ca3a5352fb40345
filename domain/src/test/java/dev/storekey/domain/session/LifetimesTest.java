package dev.storekey.domain.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.domain.shared.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifetimesTest {
  private static final Instant LOGIN = Instant.parse("2030-01-01T09:00:00Z");

  @ParameterizedTest
  @CsvSource({"EDITOR,PT2H,PT24H,true", "SPA,PT5M,P90D,false", "STORE,PT30M,PT24H,true"})
  void eachKindHasItsLifetime(SessionKind kind, Duration jwt, Duration cap, boolean renewedByJwt) {
    assertThat(SessionLifetimes.DEFAULT.of(kind)).isEqualTo(new Lifetime(jwt, cap));
    assertThat(kind.isRenewedByItsJwt()).isEqualTo(renewedByJwt);
  }

  @Property(seed = "1")
  void noJwtOutlivesItsLifetimeOrTheCap(
      @ForAll SessionKind kind, @ForAll @IntRange(min = -200_000, max = 10) int secondsPastCap) {
    Lifetime lifetime = SessionLifetimes.DEFAULT.of(kind);
    Instant cap = LOGIN.plus(lifetime.cap());
    Instant now = cap.plusSeconds(secondsPastCap);

    if (secondsPastCap >= 0) {
      assertThatThrownBy(() -> Validity.from(now, LOGIN, lifetime)).isInstanceOf(Refusal.class);
    } else {
      assertThat(Validity.from(now, LOGIN, lifetime).expiresAt())
          .isEqualTo(Collections.min(List.of(cap, now.plus(lifetime.jwt()))));
    }
  }
}
