package dev.storekey.adapters.controller;

import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.equalToJson;
import static com.github.tomakehurst.wiremock.client.WireMock.matching;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.urlEqualTo;
import static dev.storekey.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import dev.storekey.application.port.common.Effort;
import dev.storekey.application.port.legacy.LegacyKeys;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SystemAccountId;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.auth.credentials.AwsSessionCredentials;

class ControllerKeysTest extends WithWireMock {
  private static final String SECRET = "0123456789abcdefghijklmn";
  private static final String VALIDATE = "/eu/account/key/validate";
  private static final String VALID =
      "{'valid':true,'scope':'read_write','system_account_id':'sys-1'}";

  /**
   * Made by {@code openssl enc -des-ede3}, from the account sys-1, the cell eu-1 and the token t-1.
   */
  private static final Secret KEY =
      new Secret(
          "39JQxPWRUL4kh4R9Vu4FUYmPecUm2RWYxNfb5yBZoi69PX9PfELDw9lXzZR7xNdaYv1GBVof4IGvrv8ULk7dkg==");

  /** The same, for a cell that is not configured. */
  private static final Secret KEY_OF_NO_CELL =
      new Secret(
          "39JQxPWRUL4kh4R9Vu4FUYmPecUm2RWYxNfb5yBZoi64E7PrPUe4OFpJepUvoHzSYv1GBVof4IGvrv8ULk7dkg==");

  private final LegacyKeys keys = keysUnder(SECRET);

  @Test
  void aKeyIsValidatedAtItsOwnCellWithSigV4() {
    MOCK.stubFor(post(VALIDATE).willReturn(json(VALID)));

    assertThat(keys.examine(KEY).finish().orElseThrow())
        .returns(new SystemAccountId("sys-1"), LegacyKey::owner)
        .returns(KeyScope.READ_WRITE, LegacyKey::scope);

    MOCK.verify(
        postRequestedFor(urlEqualTo(VALIDATE))
            .withRequestBody(equalToJson("{\"token\":\"t-1\"}"))
            .withHeader("X-Amz-Security-Token", equalTo("session"))
            .withHeader(
                "X-Amz-Content-Sha256", equalTo(new Secret("{\"token\":\"t-1\"}").hash().hex()))
            .withHeader(
                "Authorization",
                matching(
                    "AWS4-HMAC-SHA256 Credential=dummy/\\d{8}/eu-west-1/execute-api/aws4_request, SignedHeaders=host;.*, Signature=\\p{XDigit}{64}")));
  }

  @Test
  void onlyAKeyThatNamesACellMeansAWait() {
    assertThat(keys.examine(KEY).effort()).isEqualTo(Effort.WAITING);
    assertThat(keys.examine(new Secret("junk")).effort()).isEqualTo(Effort.SLIGHT);
  }

  @Test
  void theSecretMayBeBase64AndIsCheckedAtOnce() {
    MOCK.stubFor(post(VALIDATE).willReturn(json(VALID)));

    assertThat(
            keysUnder(Base64.getEncoder().encodeToString(SECRET.getBytes(UTF_8)) + "\n")
                .examine(KEY)
                .finish())
        .isPresent();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> keysUnder("hunter2"))
        .withMessageNotContaining("hunter2");
  }

  @Test
  void aKeyIsRefusedIfItsCellDisownsItOrReportsAnotherAccount() {
    for (String answer : List.of("{'valid':false}", VALID.replace("sys-1", "sys-2"))) {
      MOCK.stubFor(post(VALIDATE).willReturn(json(answer)));

      assertThat(keys.examine(KEY).finish()).isEmpty();
    }
  }

  @Test
  void whatIsNoKeyOfAConfiguredCellIsSentNowhere() {
    for (String text :
        List.of(
            "",
            "not base64!",
            "AAAA",
            "AAAAAAAAAAA=",
            KEY.reveal().substring(32),
            KEY_OF_NO_CELL.reveal())) {
      assertThat(keys.examine(new Secret(text)).finish()).isEmpty();
    }
    assertThat(keysUnder("another-secret-of-24-chr").examine(KEY).finish()).isEmpty();
    assertThat(MOCK.getAllServeEvents()).isEmpty();
  }

  @Test
  void aCellThatCannotSayIsAnOutage() {
    List<ResponseDefinitionBuilder> answers = new ArrayList<>(failures(VALID));
    answers.addAll(
        List.of(
            json(VALID.replace("true", "'true'")),
            json("{'valid':true}"),
            json(VALID.replace("read_write", "root"))));

    for (ResponseDefinitionBuilder answer : answers) {
      MOCK.stubFor(post(VALIDATE).willReturn(answer));

      assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> keys.examine(KEY).finish());
    }
  }

  @Test
  void aCellsOwn401Or403MeansABadKey() {
    for (ResponseDefinitionBuilder answer :
        List.of(
            json("{'valid':false}").withStatus(401),
            json("{'message':'Unauthorized'}").withStatus(401),
            json("{'detail':'Invalid token'}").withStatus(403),
            json("{'message':'The key was revoked'}").withStatus(403),
            json(VALID).withStatus(403),
            json("").withStatus(403))) {
      MOCK.stubFor(post(VALIDATE).willReturn(answer));

      assertThat(keys.examine(KEY).finish()).isEmpty();
    }
  }

  @Test
  void theGatewaysRefusalOfOurSignatureIsAnOutageThatSaysSo() {
    for (ResponseDefinitionBuilder answer :
        List.of(
            json("{'message':'It should have been x-amz-security-token:hunter2'}")
                .withHeader("x-amzn-ErrorType", "InvalidSignatureException"),
            json("{'message':'The request signature we calculated does not match. hunter2'}"),
            json(
                "{'Message':'User: arn:aws:sts::1:assumed-role/a is not authorized to perform: execute-api:Invoke'}"),
            json("{'message':'The security token included in the request is expired'}"),
            json("{'message':'Forbidden'}"),
            json("<html>Request blocked</html>"))) {
      MOCK.stubFor(post(VALIDATE).willReturn(answer.withStatus(403)));

      assertThat(
              assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> keys.examine(KEY).finish()).detail())
          .contains("refused Storekey's AWS signature")
          .doesNotContain("hunter2");
    }
  }

  private static LegacyKeys keysUnder(String secret) {
    Cells cells =
        new Cells(
            Map.of(
                "DEFAULT",
                new Cells.Cell(at("/default"), null, null),
                "EU_1",
                new Cells.Cell(at("/eu"), "eu-west-1", null)));
    SigV4 signer =
        new SigV4(() -> AwsSessionCredentials.create("dummy", "dummy", "session"), "us-east-1");
    return new ControllerKeys(new KeyCipher(new Secret(secret)), cells, signer, TIMEOUT);
  }
}
