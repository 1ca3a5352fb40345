package dev.storekey.domain.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;

/** Assertions on refusals. */
public final class Refusals {
  private Refusals() {}

  public static Refusal assertRefused(Reason reason, Runnable attempt) {
    Refusal refusal = catchThrowableOfType(Refusal.class, attempt::run);
    assertThat(refusal).as("a refusal for %s", reason).isNotNull().returns(reason, Refusal::reason);
    return refusal;
  }

  /** A refusal that names the field at fault. */
  public static void assertInvalid(String field, Runnable attempt) {
    assertThat(assertRefused(Reason.INVALID_REQUEST, attempt).extensions())
        .containsEntry("field", field);
  }
}
