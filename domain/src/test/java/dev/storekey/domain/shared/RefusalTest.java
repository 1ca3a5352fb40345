package dev.storekey.domain.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class RefusalTest {
  @Test
  void onlyAStoreOrAnUpstreamThatDidNotAnswerIsAnOutage() {
    assertThat(Reason.values())
        .filteredOn(reason -> reason.because("No.").isOutage())
        .extracting(Reason::code)
        .containsOnly("store_unavailable", "upstream_unavailable");
  }

  @Test
  void aCauseIsKeptForTheLogAndOutOfTheDetail() {
    IOException cause = new IOException("db.internal refused");
    assertThat(Reason.STORE_UNAVAILABLE.because("Try again.", cause).with("retry", 1))
        .returns("Try again.", Refusal::detail)
        .hasCause(cause);
  }
}
