package dev.storekey.adapters.web.http.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublicUrlTest {
  @ParameterizedTest
  @CsvSource({
    "https://Auth.Example.com:443, https://auth.example.com",
    "https://auth.example.com:80, https://auth.example.com:80",
    "http://127.0.0.1:80, http://127.0.0.1",
    "http://[::1]:8080, http://[::1]:8080"
  })
  void theOriginIsWrittenAsABrowserWritesIt(URI configured, String origin) {
    assertThat(new PublicUrl(configured).origin()).isEqualTo(origin);
  }
}
