package dev.storekey.adapters.web.http.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each cookie's value names the refusal that it gets, unless it is "good". */
class SentCookiesTest {
  private static String use(Secret value) {
    if (value.reveal().equals("good")) {
      return "accepted";
    }
    throw Reason.valueOf(value.reveal()).because(value.reveal());
  }

  private static CompletableFuture<String> useLater(Secret value) {
    return CompletableFuture.completedFuture(value).thenApply(SentCookiesTest::use);
  }

  @ParameterizedTest
  @CsvSource({
    "a=INVALID_CREDENTIAL; a=good",
    "a=good; a=STORE_UNAVAILABLE",
    "junk; b=1; a=\"good\""
  })
  void theFirstValueThatIsAcceptedCounts(String header) {
    SentCookies cookies = SentCookies.parse(List.of(header));

    assertThat(cookies.firstAccepted("a", SentCookiesTest::use)).isEqualTo("accepted");
    assertThat(cookies.firstAcceptedAsync("a", SentCookiesTest::useLater))
        .isCompletedWithValue("accepted");
  }

  @ParameterizedTest
  @CsvSource({
    "a=STORE_UNAVAILABLE; a=good, STORE_UNAVAILABLE",
    "a=INVALID_CREDENTIAL; a=STORE_UNAVAILABLE, STORE_UNAVAILABLE",
    "a=INVALID_CREDENTIAL; a=ACCOUNT_SUSPENDED; a=CREDENTIAL_EXPIRED, ACCOUNT_SUSPENDED",
    "a=CREDENTIAL_EXPIRED; a=INVALID_CREDENTIAL, CREDENTIAL_EXPIRED"
  })
  void anOutageEndsTheSearchAndOtherwiseTheMostTellingRefusalIsGiven(
      String header, String refusal) {
    SentCookies cookies = SentCookies.parse(List.of(header));

    assertThatThrownBy(() -> cookies.firstAccepted("a", SentCookiesTest::use)).hasMessage(refusal);
    assertThatThrownBy(cookies.firstAcceptedAsync("a", SentCookiesTest::useLater)::join)
        .hasRootCauseMessage(refusal);
  }
}
