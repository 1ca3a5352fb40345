package dev.storekey.adapters.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentityHeadersTest {

  @ParameterizedTest
  @CsvSource({
    "'',-",
    "-,%2D",
    "a b,a b",
    "100%,100%25",
    "café,caf%C3%A9",
    "'a\r\nX-Evil: 1',a%0D%0AX-Evil: 1"
  })
  void aValueIsEncodedWhereAHeaderCouldNotHoldIt(String value, String header) {
    assertThat(IdentityHeaders.encoded(value)).isEqualTo(header);
  }
}
