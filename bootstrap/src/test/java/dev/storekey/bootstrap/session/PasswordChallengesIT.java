package dev.storekey.bootstrap.session;

import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Tab;
import dev.storekey.testing.standin.StandInProvider;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Cognito's challenges on the sign-in page, in a browser. */
class PasswordChallengesIT {
  @AutoClose private static final StandInProvider PROVIDER = new StandInProvider();

  @AutoClose
  private static final Node SERVER =
      Node.serving(PROVIDER).set("STOREKEY_PASSWORD_LOGIN", "cognito").start();

  @BeforeAll
  static void addAda() {
    new Merchant(SERVER, null).setRole("ada", "OWNER");
  }

  @Test
  void aChallengeOfCognitosIsNeverADeadEnd() {
    try (Tab tab = Tab.open(SERVER.url())) {
      cognitoAnswers(200, "ChallengeName", "MFA_SETUP", "Session", "s");
      tab.signIn("ada", "right")
          .shows("You must set up a second factor first", "Go to the identity provider's page");

      cognitoAnswers(200, "ChallengeName", "NEW_PASSWORD_REQUIRED", "Session", "s");
      tab.signIn("ada", "right").shows("One more step");
      cognitoAnswers(
          400,
          "__type",
          "InvalidPasswordException",
          "message",
          "Password must have numeric characters");
      tab.type("new password", "weak")
          .press("Continue")
          .shows("One more step", "Password must have numeric characters");

      cognitoAnswers(
          200,
          "AuthenticationResult",
          Json.of(
              "AccessToken",
              PROVIDER.sign(Map.of("token_use", "access", "client_id", StandInProvider.CLIENT_ID)),
              "IdToken",
              PROVIDER.sign(Map.of("token_use", "id"))));
      tab.type("new password", "Strong-1").press("Continue").shows("Sign out");
    }
  }

  private static void cognitoAnswers(int status, Object... fields) {
    PROVIDER.server.on("/", status, Json.write(Json.of(fields)));
  }
}
