package dev.storekey.adapters.identity.signup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.Email;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisposableDomainsTest {
  @ParameterizedTest
  @CsvSource({
    "*.Gärten.test., pat@mail.xn--grten-gra.test",
    "xn--grten-gra.test, pat@GÄRTEN.test",
    "other.test, pat@ｍailinator。com"
  })
  void aDomainIsBlockedInEverySpelling(String listed, String address) {
    DisposableDomains blocked = new DisposableDomains(List.of(() -> listed));

    assertThat(new Email(address).domains()).containsAnyElementsOf(blocked.current());
  }
}
