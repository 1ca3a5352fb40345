package dev.storekey.application.port.identity;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProviderErrorTest {
  @ParameterizedTest
  @CsvSource({
    ", access_denied",
    "' ', access_denied",
    "' Not   assigned. ', Not assigned (access_denied)"
  })
  void itsTextIsTheDescriptionOnOneLineAndTheCode(String description, String text) {
    assertThat(new ProviderError("access_denied", description).text()).isEqualTo(text);
  }
}
