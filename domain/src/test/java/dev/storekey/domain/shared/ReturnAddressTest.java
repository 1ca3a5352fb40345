package dev.storekey.domain.shared;

import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReturnAddressTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      https://app.test => https://app.test => https://app.test
      HTTPS://App.Test:443/A?b=C#/d => https://app.test => https://app.test/A?b=C#/d
      http://127.0.0.1:5173?f[a]={b}|100% => http://127.0.0.1:5173 => http://127.0.0.1:5173?f[a]={b}|100%
      http://[::1]:80/ => http://[::1] => http://[::1]/
      https://app.test:80/é $1 => https://app.test:80 => https://app.test:80/%C3%A9%20$1
      https://app.test#@evil.test => https://app.test => https://app.test#@evil.test
      """)
  void itHasTheOriginThatABrowserWouldGiveIt(String given, String origin, String kept) {
    ReturnAddress address = new ReturnAddress(given);

    assertThat(address.origin()).isEqualTo(origin);
    assertThat(address.value()).isEqualTo(kept);
    assertThat(new ReturnAddress(kept)).isEqualTo(address);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "/orders",
        "//app.test",
        "javascript:alert(1)",
        "https:app.test",
        "https://app.test@evil.test",
        "https://app.test\\@evil.test",
        "https://app.test:1:2",
        " https://app.test",
        "https://app.test\t.evil.test",
        "https://app.test/\r\nSet-Cookie: a=b",
        "https://app.test%2eevil.test",
        "https://app.test。evil.test"
      })
  void whatABrowserMightReadAnotherWayIsRefused(String given) {
    assertThat(assertRefused(Reason.INVALID_REQUEST, () -> new ReturnAddress(given)).detail())
        .startsWith("return_to must be a whole address");
  }

  @Test
  void itIsAtMostTwoThousandCharacters() {
    String longest = "https://app.test/" + "a".repeat(1983);

    assertThat(new ReturnAddress(longest).value()).hasSize(2000);
    assertRefused(Reason.INVALID_REQUEST, () -> new ReturnAddress(longest + "a"));
  }
}
