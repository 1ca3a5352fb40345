package dev.storekey.bootstrap.session;

import static dev.storekey.bootstrap.harness.Routes.STORE_LOGIN;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.bootstrap.harness.CognitoLocal;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Password logins through {@code cognito-local}. */
class CognitoPasswordsIT {

  @Test
  void cognitoLocalGivesOneAnswerForAWrongPasswordAndAnUnknownUserAndItsChallengeCanBeMet() {
    try (CognitoLocal cognito = new CognitoLocal();
        Node node = cognito.node().start()) {
      Merchant acme = new Merchant(node, null);
      JsonNode created =
          cognito.call(
              "AdminCreateUser",
              "UserPoolId",
              cognito.poolId,
              "Username",
              "new@example.test",
              "TemporaryPassword",
              "Temporary-1",
              "MessageAction",
              "SUPPRESS",
              "UserAttributes",
              List.of(Json.of("Name", "email", "Value", "new@example.test")));
      acme.setRole(
          created
              .at("/User/Attributes")
              .valueStream()
              .filter(each -> each.get("Name").asText().equals("sub"))
              .findAny()
              .orElseThrow()
              .get("Value")
              .asText(),
          "MEMBER");
      cognito.addUser("ada@example.test");
      Function<Map<String, Object>, Reply> logIn =
          fields -> {
            fields.put("store_code", acme.shop);
            return node.anyone().post(STORE_LOGIN, fields);
          };

      assertThat(
              logIn
                  .apply(Json.of("username", "ada@example.test", "password", "wrong"))
                  .isRefused(401, "authentication_failed")
                  .body())
          .isEqualTo(
              logIn.apply(Json.of("username", "nobody@example.test", "password", "wrong")).body());

      Reply challenge =
          logIn
              .apply(Json.of("username", "new@example.test", "password", "Temporary-1"))
              .isRefused(401, "challenge_required");
      assertThat(challenge.text("challenge")).isEqualTo("NEW_PASSWORD_REQUIRED");
      logIn
          .apply(
              Json.of(
                  "username",
                  "new@example.test",
                  "password",
                  "Temporary-1",
                  "state",
                  challenge.text("state"),
                  "answer",
                  CognitoLocal.PASSWORD))
          .is(200);
      logIn
          .apply(Json.of("username", "new@example.test", "password", CognitoLocal.PASSWORD))
          .is(200);
    }
  }
}
