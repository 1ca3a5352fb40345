package dev.storekey.cli.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerUrlTest {
  @ParameterizedTest
  @CsvSource({
    "HTTPS://Auth.Example.com:443/, https://auth.example.com",
    "http://a.test:80/Auth//, http://a.test/Auth",
    "http://a.test:443, http://a.test:443",
    "http://[::1]:8080/a%20b, http://[::1]:8080/a%20b"
  })
  void aServerHasOneSpelling(String given, String normal) {
    assertThat(new ServerUrl(given).value()).isEqualTo(normal);
  }
}
