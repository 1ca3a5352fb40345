package dev.storekey.adapters.web.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.Email;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TriggerEventTest {
  @Test
  void anAddressIsThePersonsOnlyIfItIsMarkedVerified() {
    assertThat(
            Stream.of(",\"email_verified\":true", ",\"email_verified\":\"true\"")
                .map(TriggerEventTest::emailWith))
        .containsOnly(new Email("a@b.test"));
    assertThat(
            Stream.of("", ",\"email_verified\":null", ",\"email_verified\":\"false\"")
                .map(TriggerEventTest::emailWith))
        .containsOnlyNulls();
  }

  private static Email emailWith(String more) {
    return TriggerEvent.parse(
            "{\"triggerSource\":\"PostConfirmation_ConfirmSignUp\",\"request\":{\"userAttributes\":{\"sub\":\"s\",\"email\":\"a@b.test\""
                + more
                + "}}}")
        .person()
        .email();
  }
}
