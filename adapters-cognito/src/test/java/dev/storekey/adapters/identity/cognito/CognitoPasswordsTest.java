package dev.storekey.adapters.identity.cognito;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.util.JSONObjectUtils;
import dev.storekey.application.port.identity.PasswordSignIn;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.host.StubServer;
import java.text.ParseException;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CognitoPasswordsTest {
  private static final String TOKENS =
      "{\"AuthenticationResult\":{\"AccessToken\":\"a\",\"IdToken\":\"i\"}}";

  @AutoClose private final StubServer cognito = new StubServer();
  private final PasswordSignIn passwords =
      new CognitoPasswords(cognito.url() + "/eu-west-1_pool", "client", new Secret("secret"));

  /** The hashes are from {@code openssl dgst -sha256 -hmac}. */
  @ParameterizedTest
  @CsvSource({
    "SOFTWARE_TOKEN_MFA,SOFTWARE_TOKEN_MFA_CODE",
    "SMS_MFA,SMS_MFA_CODE",
    "EMAIL_OTP,EMAIL_OTP_CODE",
    "NEW_PASSWORD_REQUIRED,NEW_PASSWORD",
    "NOT_YET_INVENTED,ANSWER"
  })
  void aChallengeIsAnsweredUnderThePoolsNameForThePersonWithASecretHashEachTime(
      String challenge, String answerName) throws ParseException {
    cognito.on(
        "/",
        200,
        "{\"ChallengeName\":\""
            + challenge
            + "\",\"Session\":\"s\",\"ChallengeParameters\":{\"USER_ID_FOR_SRP\":\"u-1\"}}");
    PasswordSignIn.Challenged challenged =
        (PasswordSignIn.Challenged) passwords.signIn("ada@example.test", new Secret("pw"));
    cognito.on("/", 200, TOKENS);

    PasswordSignIn.Passed passed =
        (PasswordSignIn.Passed) passwords.answer(challenged.state(), new Secret("123456"));

    assertThat(challenged.challenge()).isEqualTo(challenge);
    assertThat(passed.tokens().idToken().reveal()).isEqualTo("i");
    assertThat(sent(0))
        .containsEntry(
            "AuthParameters",
            Map.of(
                "USERNAME",
                "ada@example.test",
                "PASSWORD",
                "pw",
                "SECRET_HASH",
                "0vLggjUQDrDuezKz+VYK5rlGTjK0gMmA1aZyB6kLEiQ="));
    assertThat(sent(1))
        .containsEntry("Session", "s")
        .containsEntry(
            "ChallengeResponses",
            Map.of(
                "USERNAME",
                "u-1",
                answerName,
                "123456",
                "SECRET_HASH",
                "kNU1Y17bGZqJkGIZCeEMSwgoFDBvw9CJRdStkxrj1qo="));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NotAuthorizedException",
        "UserNotFoundException",
        "UserNotConfirmedException",
        "PasswordResetRequiredException"
      })
  void whateverIsWrongWithThePersonIsOneFailure(String type) {
    cognito.on("/", 400, "{\"__type\":\"" + type + "\",\"message\":\"No.\"}");

    assertThat(passwords.signIn("ada", new Secret("pw"))).isEqualTo(new PasswordSignIn.Failed());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      400 | {"__type":"NotAuthorizedException","message":"Unable to verify secret hash for client"}
      400 | {"__type":"InvalidParameterException","message":"USER_PASSWORD_AUTH flow not enabled for this client"}
      400 | {"__type":"TooManyRequestsException"}
      503 | <html>
      200 | {}
      """)
  void whatIsWrongWithUsOrWithCognitoIsNotAWrongPassword(int status, String body) {
    cognito.on("/", status, body);

    assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> passwords.signIn("ada", new Secret("pw")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      MFA_SETUP             | MFAS_CAN_SETUP     | [\\"SOFTWARE_TOKEN_MFA\\"]                              | set up a second factor
      NEW_PASSWORD_REQUIRED | requiredAttributes | [\\"userAttributes.name\\",\\"userAttributes.locale\\"] | fill in: name, locale
      SELECT_MFA_TYPE       | MFAS_CAN_CHOOSE    | [\\"NOT_YET_INVENTED\\"]                                | choose a second factor
      """)
  void whatCannotBeFinishedHereSaysWhyAndWhereToGo(
      String challenge, String parameter, String value, String reason) {
    cognito.on("/", 200, challenge(challenge, parameter, value));

    Refusal refusal =
        assertRefused(
            Reason.AUTHENTICATION_FAILED, () -> passwords.signIn("ada", new Secret("pw")));

    assertThat(refusal.detail()).contains(reason, "the identity provider's own page");
    assertThat(refusal.extensions()).containsEntry("challenge", challenge);
  }

  @Test
  void aPersonWithSeveralSecondFactorsIsAskedForTheirApps() {
    cognito.on(
        "/",
        call ->
            new StubServer.Answer(
                200,
                call.body().contains("\"ANSWER\":\"SOFTWARE_TOKEN_MFA\"")
                    ? challenge("SOFTWARE_TOKEN_MFA", "FRIENDLY_DEVICE_NAME", "phone")
                    : challenge(
                        "SELECT_MFA_TYPE",
                        "MFAS_CAN_CHOOSE",
                        "[\\\"SMS_MFA\\\",\\\"SOFTWARE_TOKEN_MFA\\\"]")));

    assertThat(((PasswordSignIn.Challenged) passwords.signIn("ada", new Secret("pw"))).challenge())
        .isEqualTo("SOFTWARE_TOKEN_MFA");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      InvalidPasswordException                | Password does not conform to policy: Password not long enough | not long enough
      PasswordHistoryPolicyViolationException | Password has previously been used                             | previously been used
      InvalidParameterException               | Value 'hunter2 ' at 'password' failed to satisfy constraint   | begins or ends with a space
      """)
  void aNewPasswordThatIsRefusedIsAskedForAgainWithTheReason(
      String type, String message, String reason) {
    cognito.on("/", 200, challenge("NEW_PASSWORD_REQUIRED", "requiredAttributes", "[]"));
    Secret state = ((PasswordSignIn.Challenged) passwords.signIn("ada", new Secret("pw"))).state();
    cognito.on("/", 400, JSONObjectUtils.toJSONString(Map.of("__type", type, "message", message)));

    assertThat(
            assertRefused(
                    Reason.CHALLENGE_REQUIRED,
                    () -> passwords.answer(state, new Secret("hunter2 ")))
                .detail())
        .contains(reason)
        .doesNotContain("hunter2");
  }

  private static String challenge(String name, String parameter, String value) {
    return "{\"ChallengeName\":\"%s\",\"Session\":\"s\",\"ChallengeParameters\":{\"%s\":\"%s\"}}"
        .formatted(name, parameter, value);
  }

  private Map<String, Object> sent(int number) throws ParseException {
    return JSONObjectUtils.parse(cognito.requests.get(number).body());
  }
}
