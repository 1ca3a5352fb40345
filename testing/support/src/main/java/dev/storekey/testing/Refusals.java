package dev.storekey.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;

/** Assertions on refusals. */
public final class Refusals {
  private Refusals() {}

  public static Refusal assertRefused(Reason reason, Runnable attempt) {
    Refusal refusal = catchThrowableOfType(Refusal.class, attempt::run);
    assertThat(refusal).as("a refusal for %s", reason).isNotNull();
    assertThat(refusal.reason()).as(refusal.detail()).isEqualTo(reason);
    return refusal;
  }
}
