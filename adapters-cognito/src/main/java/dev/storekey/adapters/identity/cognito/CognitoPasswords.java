package dev.storekey.adapters.identity.cognito;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.util.JSONObjectUtils;
import dev.storekey.application.port.identity.PasswordSignIn;
import dev.storekey.application.port.identity.ProviderTokens;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Text;
import dev.storekey.upstream.Upstream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.text.ParseException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Password login at a Cognito user pool. The two API calls that it makes need no AWS credentials.
 */
public final class CognitoPasswords implements PasswordSignIn {
  /**
   * Errors caused by the user's input. They are all reported alike, since telling them apart would
   * reveal whether a user exists.
   */
  private static final Set<String> FAILURES =
      Set.of(
          "NotAuthorizedException",
          "UserNotFoundException",
          "UserNotConfirmedException",
          "PasswordResetRequiredException",
          "InvalidPasswordException",
          "CodeMismatchException",
          "ExpiredCodeException",
          "PasswordHistoryPolicyViolationException");

  private static final Map<String, String> ANSWER_NAMES =
      Map.of(
          "SOFTWARE_TOKEN_MFA",
          "SOFTWARE_TOKEN_MFA_CODE",
          "SMS_MFA",
          "SMS_MFA_CODE",
          "EMAIL_OTP",
          "EMAIL_OTP_CODE",
          "SMS_OTP",
          "SMS_OTP_CODE",
          "NEW_PASSWORD_REQUIRED",
          "NEW_PASSWORD");

  /** In order of preference, for a person who has several second factors and prefers none. */
  private static final List<String> FACTORS = List.of("SOFTWARE_TOKEN_MFA", "SMS_MFA");

  private static final String NEW_PASSWORD = "NEW_PASSWORD_REQUIRED";

  private static final Pattern ISSUER =
      Pattern.compile("(https?://)(?:issuer-(?=cognito-idp\\.))?([^/]+).*");

  private final Upstream cognito = new Upstream("The identity provider");
  private final URI endpoint;
  private final String clientId;
  private final @Nullable Secret clientSecret;

  /** The API is on the host of the pool's {@code issuer}. */
  public CognitoPasswords(String issuer, String clientId, @Nullable Secret clientSecret) {
    this.endpoint = endpointOf(issuer);
    this.clientId = clientId;
    this.clientSecret = clientSecret;
  }

  @Override
  public Result signIn(String username, Secret password) {
    if (password.reveal().isEmpty()) {
      return new Failed();
    }
    Map<String, Object> parameters = parameters(username, "PASSWORD", password);
    return call(
        "InitiateAuth",
        Map.of(
            "ClientId", clientId, "AuthFlow", "USER_PASSWORD_AUTH", "AuthParameters", parameters),
        username);
  }

  @Override
  public Result answer(Secret state, Secret answer) {
    String[] parts = state.reveal().split("\n", 3);
    String challenge = parts[0];
    Map<String, Object> responses =
        parameters(parts[1], ANSWER_NAMES.getOrDefault(challenge, "ANSWER"), answer);
    return call(
        "RespondToAuthChallenge",
        Map.of(
            "ClientId",
            clientId,
            "ChallengeName",
            challenge,
            "Session",
            parts[2],
            "ChallengeResponses",
            responses),
        parts[1]);
  }

  static URI endpointOf(String issuer) {
    return URI.create(ISSUER.matcher(issuer).replaceFirst("$1$2/"));
  }

  private Result call(String action, Map<String, Object> request, String username) {
    Upstream.Reply reply =
        cognito.send(
            Upstream.postJson(endpoint, JSONObjectUtils.toJSONString(request))
                .setHeader("Content-Type", "application/x-amz-json-1.1")
                .header("X-Amz-Target", "AWSCognitoIdentityProviderService." + action)
                .build());
    try {
      Map<String, Object> json = requireNonNullElse(JSONObjectUtils.parse(reply.body()), Map.of());
      return reply.status() == HttpURLConnection.HTTP_OK
          ? success(json, request, username)
          : failure(json, request);
    } catch (ParseException e) {
      throw cognito.unavailable("its answer, of status " + reply.status() + ", is not Cognito's");
    }
  }

  private Result success(Map<String, Object> json, Map<String, Object> request, String username)
      throws ParseException {
    Map<String, Object> tokens = JSONObjectUtils.getJSONObject(json, "AuthenticationResult");
    if (tokens != null && tokens.containsKey("AccessToken")) {
      return new Passed(
          new ProviderTokens(
              new Secret(text(tokens, "AccessToken")), new Secret(text(tokens, "IdToken"))));
    }
    // An email may be an alias, and the challenge response must use the pool's own username.
    Map<String, Object> about =
        requireNonNullElse(JSONObjectUtils.getJSONObject(json, "ChallengeParameters"), Map.of());
    String user = about.containsKey("USER_ID_FOR_SRP") ? text(about, "USER_ID_FOR_SRP") : username;
    String challenge = text(json, "ChallengeName");
    Secret state = new Secret(challenge + "\n" + user + "\n" + text(json, "Session"));
    if (challenge.equals("MFA_SETUP")) {
      throw needsHostedPage(challenge, "You must set up a second factor first.");
    }
    String missing =
        String.valueOf(about.getOrDefault("requiredAttributes", ""))
            .replaceAll("userAttributes\\.|[\\[\\]\" ]", "");
    if (challenge.equals(NEW_PASSWORD) && !missing.isEmpty()) {
      throw needsHostedPage(
          challenge,
          "You must choose a new password, and fill in: "
              + Text.clipped(missing.replace(",", ", "), Text.NAME_LENGTH)
              + ".");
    }
    if (challenge.equals("SELECT_MFA_TYPE")) {
      String offered = String.valueOf(about.get("MFAS_CAN_CHOOSE"));
      String factor =
          FACTORS.stream()
              .filter(offered::contains)
              .filter(any -> !challenge.equals(request.get("ChallengeName")))
              .findFirst()
              .orElseThrow(() -> needsHostedPage(challenge, "You must choose a second factor."));
      return answer(state, new Secret(factor));
    }
    return new Challenged(challenge, state);
  }

  private static Refusal needsHostedPage(String challenge, String why) {
    return Reason.AUTHENTICATION_FAILED
        .because(
            why + " That is done on the identity provider's own page, so sign in there this time.")
        .with("challenge", challenge);
  }

  private Result failure(Map<String, Object> json, Map<String, Object> request)
      throws ParseException {
    String type = text(json, "__type").replaceFirst(".*#", "");
    String said = String.valueOf(json.get("message"));
    if (NEW_PASSWORD.equals(request.get("ChallengeName"))) {
      explainNewPasswordFailure(type, said);
    }
    String message = said.toLowerCase(Locale.ROOT);
    // Cognito uses the same error types for a misconfigured client as for a user's mistake.
    boolean misconfigured = message.contains("secret") || message.contains("flow");
    if (!misconfigured && (FAILURES.contains(type) || type.equals("InvalidParameterException"))) {
      return new Failed();
    }
    throw cognito.unavailable(
        "it answered "
            + Text.clipped(type, 60)
            + (misconfigured ? " about the client's secret or its allowed flows" : ""));
  }

  /** The person has given their old password by now, so the reason reveals nothing. */
  private static void explainNewPasswordFailure(String type, String said) {
    if (type.equals("InvalidParameterException") && said.contains("attribute")) {
      throw needsHostedPage(
          NEW_PASSWORD, "You must choose a new password, and complete your profile.");
    }
    // Only the errors that are known not to quote the password are repeated.
    if (type.matches("InvalidPassword.*|PasswordHistory.*|InvalidParameter.*")) {
      String why =
          type.startsWith("InvalidParameter")
              ? "It is empty or too long, or begins or ends with a space"
              : Text.clipped(said, Text.NAME_LENGTH);
      throw Reason.CHALLENGE_REQUIRED
          .because(
              "That password was not accepted. " + Text.withoutFullStop(why) + ". Choose another.")
          .with("challenge", NEW_PASSWORD)
          .with("rejected", "answer");
    }
  }

  private Map<String, Object> parameters(String username, String name, Secret value) {
    Map<String, Object> parameters =
        new HashMap<>(Map.of("USERNAME", username, name, value.reveal()));
    if (clientSecret != null) {
      parameters.put("SECRET_HASH", secretHash(clientSecret, username));
    }
    return parameters;
  }

  private String secretHash(Secret secret, String username) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(secret.reveal().getBytes(UTF_8), "HmacSHA256"));
      return Base64.getEncoder().encodeToString(mac.doFinal((username + clientId).getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java platform has HMAC-SHA256", e);
    }
  }

  private static String text(Map<String, Object> json, String name) throws ParseException {
    String text = JSONObjectUtils.getString(json, name);
    if (text == null) {
      throw new ParseException(name, 0);
    }
    return text;
  }
}
