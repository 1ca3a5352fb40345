package dev.storekey.bootstrap.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Cluster;
import dev.storekey.bootstrap.harness.CognitoLocal;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** Signing up through {@code cognito-local}, with the Lambda function of the template. */
class CognitoTriggersIT {

  @Test
  void againstCognitoLocalItsTriggersProvisionAndItsGroupsFollowInvitesAndRemovals()
      throws IOException {
    String lambdaPort = String.valueOf(Child.freePort());
    Object template = new Yaml().load(Files.readString(Child.ROOT.resolve("deploy/cognito.yaml")));
    String source =
        Json.read(Json.write(template)).at("/Resources/Forwarder/Properties/Code/ZipFile").asText();
    Map<String, Object> config =
        Json.of(
            "LambdaClient",
            Json.of("endpoint", "http://127.0.0.1:" + lambdaPort),
            "TriggerFunctions",
            Json.of("PreSignUp", "f", "PostConfirmation", "f"));
    try (CognitoLocal cognito = new CognitoLocal(config);
        Node node =
            cognito
                .node()
                .set(Cluster.AWS_IDENTITY)
                .set("STOREKEY_DIRECTORY", "cognito-groups")
                .set("STOREKEY_SELF_SERVE", "true")
                .set("STOREKEY_SIGNUP_TOTAL_CAP", "1")
                .set("STOREKEY_SIGNUP_INVITE_CODES", "friends")
                .start();
        Child lambda =
            Child.node(
                Map.of("STOREKEY_URL", node.url(), "SERVICE_KEY", Node.SERVICE_KEY),
                "lambda.js",
                lambdaPort,
                source)) {
      lambda.awaitOutput("listening");
      assertThat(register(cognito, "eve@sub.yopmail.com").is(400).body()).contains("Disposable");
      registerAndConfirm(cognito, "ada@example.test");
      assertThat(register(cognito, "cy@example.test").is(400).body()).contains("Sign-ups are full");
      Client page = node.anyone().with("Origin", node.url());
      page.postForm("/signup", "email=cy@example.test&code=friends").is(200);
      registerAndConfirm(cognito, "cy@example.test");
      Function<String, Client> signIn =
          name ->
              node.anyone().as(cognito.signIn(name + "@example.test").get("AccessToken").asText());
      Client ada = signIn.apply("ada");
      String group = ada.get("/tenants/current").is(200).text("group");
      String invite = ada.post("/tenants/invite", Json.of("group", group)).is(200).text("token");

      register(cognito, "bob@example.test").is(400);
      page.postForm("/signup", "email=bob@example.test&next=/invite?token%3D" + invite).is(200);
      registerAndConfirm(cognito, "bob@example.test");
      Client bob = signIn.apply("bob");
      bob.post("/tenants/invite/accept", Json.of("token", invite)).is(200);

      assertThat(bob.get("/tenants/mine").each("workspaces", "role"))
          .containsExactlyInAnyOrder("OWNER", "MEMBER");
      Client later = signIn.apply("bob");
      JsonNode claims = Json.claimsOf(later.credential());
      assertThat(Json.texts(claims.get("cognito:groups"))).contains(group);
      ada.delete("/tenants/" + group + "/members/" + claims.get("sub").asText()).is(204);
      later.get("/tenants/" + group + "/members").isRefused(404, "not_found");
      assertThat(Json.texts(Json.claimsOf(signIn.apply("bob").credential()).get("cognito:groups")))
          .doesNotContain(group);
    }
  }

  private static void registerAndConfirm(CognitoLocal cognito, String email) {
    register(cognito, email).is(200);
    cognito.call(
        "ConfirmSignUp",
        "ClientId",
        cognito.clientId,
        "Username",
        email,
        "ConfirmationCode",
        "123456");
  }

  private static Reply register(CognitoLocal cognito, String email) {
    return cognito.attempt(
        "SignUp",
        "ClientId",
        cognito.clientId,
        "Username",
        email,
        "Password",
        CognitoLocal.PASSWORD,
        "UserAttributes",
        List.of(Json.of("Name", "email", "Value", email)));
  }
}
