package dev.storekey.adapters.identity.ci;

import static dev.storekey.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.token.ScannerSignatures;
import dev.storekey.domain.shared.Reason;
import dev.storekey.testing.fake.FakeClock;
import dev.storekey.testing.host.StubServer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The key, report and signature are the example in GitHub's documentation for partners. */
class GitHubScanningKeysTest {
  private static final String KEY_ID =
      "90a421169f0a406205f1563a953312f0be898d3c7b6c06b681aa86a874555f4a";
  private static final String KEY =
      "-----BEGIN PUBLIC KEY-----\\nMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE9MJJHnMfn2+H4xL4YaPDA4RpJqUq\\nkCmRCBnYERxZanmcpzQSXs1X/AljlKkbJ8qpVIW4clayyef9gWhFbNHWAA==\\n-----END PUBLIC KEY-----\\n";
  private static final byte[] REPORT =
      "[{\"token\":\"some_token\",\"type\":\"some_type\",\"url\":\"some_url\"}]".getBytes(UTF_8);
  private static final String SIGNATURE =
      "MEUCIQDKZokqnCjrRtw0tni+2Ltvl/uiMJ1EGumEsp1BsNr32AIgQY1YXD2nlj+XNfGK4rBfkMJ1JDOQcYXxa2sY8FNkrKc=";

  @AutoClose private final StubServer github = new StubServer();
  private final FakeClock clock = new FakeClock();
  private final ScannerSignatures signatures = new GitHubScanningKeys(github.uri("/keys"), clock);

  @Test
  void onlyTheSignedBytesUnderTheNamedKeyPassAndStrangersCauseFewFetches() {
    publish();

    signatures.require(REPORT, KEY_ID, SIGNATURE);
    clock.advance(Duration.ofMinutes(1));

    assertRefused(
        Reason.INVALID_CREDENTIAL,
        () -> signatures.require(Arrays.copyOf(REPORT, REPORT.length + 1), KEY_ID, SIGNATURE));
    for (String keyId : List.of("", "unknown")) {
      assertRefused(Reason.INVALID_CREDENTIAL, () -> signatures.require(REPORT, keyId, SIGNATURE));
    }
    for (String signature : List.of("", "not base64!", "MAYCAQACAQA=")) {
      assertRefused(Reason.INVALID_CREDENTIAL, () -> signatures.require(REPORT, KEY_ID, signature));
    }
    assertThat(github.requests).hasSize(1);
  }

  @Test
  void withNoKeysItIsAnOutageAndKeysThatWereFetchedOutlastOne() {
    github.on("/keys", 200, "{}");
    assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> signatures.require(REPORT, KEY_ID, SIGNATURE));

    publish();
    clock.advance(Duration.ofMinutes(2));
    signatures.require(REPORT, KEY_ID, SIGNATURE);

    github.on("/keys", 403, "{}");
    clock.advance(Duration.ofHours(1));
    signatures.require(REPORT, KEY_ID, SIGNATURE);
  }

  private void publish() {
    github.on(
        "/keys",
        200,
        "{\"public_keys\":[{\"key_identifier\":\""
            + KEY_ID
            + "\",\"key\":\""
            + KEY
            + "\",\"is_current\":false}]}");
  }
}
