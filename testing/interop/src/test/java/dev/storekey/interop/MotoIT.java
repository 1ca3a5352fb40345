package dev.storekey.interop;

import static dev.storekey.bootstrap.harness.Routes.AUDIT;
import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.ROTATE;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.adapters.identity.cognito.CognitoPasswords;
import dev.storekey.application.port.identity.PasswordSignIn;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Cluster;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Race;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.yaml.snakeyaml.Yaml;

/**
 * A second opinion on AWS, from a stand-in that shares no code with the others. Every client is
 * given its address on loopback.
 */
@EnabledIfEnvironmentVariable(
    named = "INTEROP_CONDA",
    matches = ".+",
    disabledReason = "needs micromamba")
class MotoIT {
  private static final String PASSWORD = "Correct-horse-1";
  private static final int PORT = Child.freePort();
  private static final String URL = "http://127.0.0.1:" + PORT;

  private static final Child MOTO =
      new Child(
              Child.newFolder(),
              Map.of(),
              List.of("moto_server", "--host", "127.0.0.1", "--port", String.valueOf(PORT)))
          .awaitOutput("Running on");

  @AfterAll
  static void stop() {
    MOTO.close();
  }

  @Test
  void twoNodesShareTheTemplatesTableAndAKeyRingInSecretsManager() throws IOException {
    createTheTemplatesTable();
    aws("secretsmanager", "secretsmanager.CreateSecret", Json.of("Name", "storekey/keys"));
    try (Node first = onDynamoDb();
        Node second = onDynamoDb()) {
      assertThat(first.run("keys", "init").exitCode()).isZero();
      Race.of(2, i -> List.of(first, second).get(i).start());
      Merchant acme = new Merchant(first, Nodes.ISSUER);
      Client owner = acme.session("OWNER");
      Client token = Merchant.mint(owner).at(second);
      String ada = acme.join("MEMBER", acme.shop);
      Client member = acme.sessionOf(ada).at(second);

      owner.post(acme.settings(), Json.of("settings", Json.of("colour", "red"))).is(200);
      assertThat(token.get(acme.settings()).is(200).json().at("/settings/colour").asText())
          .isEqualTo("red");
      member.get(CHECK + "?shop=" + acme.otherShop).isRefused(403, "shop_not_in_grant");

      first.service().delete(acme.member(ada)).is(204);
      owner.delete(TOKENS + "/" + Merchant.idOf(token)).is(204);
      member.get(CHECK).isRefused(403, "access_revoked");
      token.get(CHECK).isRefused(401, "credential_revoked");
      assertThat(owner.at(second).get(TOKENS).each("tokens", "status")).containsExactly("revoked");
      assertThat(owner.get(AUDIT).is(200).body()).contains("member.removed", "token.revoked");

      first.service().post(ROTATE, Json.of("revoke_previous", false)).is(200);
      owner.get(CHECK).is(200);
      first.service().post(ROTATE, Json.of("revoke_previous", true)).is(200);
      owner.get(CHECK).is(401);

      first.service().put(acme.path + "/status", Json.of("status", "SUSPENDED")).is(200);
      first.service().delete(acme.path).is(202);
      Child.await("the deletion", () -> second.service().get(acme.path).status() == 404);
      assertThat(first.process().output() + second.process().output()).doesNotContain("ERROR");
    }
  }

  @Test
  void aPoolsGroupFollowsItsAccountsMembers() {
    String pool = newPool();
    String ada = newUser(pool, "ada");
    try (Node node =
        Node.serving(URL + "/" + pool, "console")
            .set(Cluster.AWS_IDENTITY)
            .set("STOREKEY_DIRECTORY", "cognito-groups")
            .start()) {
      Merchant acme = new Merchant(node, null);
      Map<String, Object> group = Json.of("UserPoolId", pool, "GroupName", acme.id);

      acme.setRole(ada, "MEMBER");
      assertThat(cognito("ListUsersInGroup", group).findValuesAsText("Username"))
          .containsExactly("ada");
      node.service().delete(acme.member(ada)).is(204);
      assertThat(cognito("ListUsersInGroup", group).findValuesAsText("Username")).isEmpty();
    }
  }

  /**
   * Without a server, which would look for the keys of these tokens at the issuer that they name:
   * AWS.
   */
  @Test
  void aPoolChecksAPassword() {
    String pool = newPool();
    String ada = newUser(pool, "ada");
    String client =
        cognito("CreateUserPoolClient", Json.of("UserPoolId", pool, "ClientName", "console"))
            .at("/UserPoolClient/ClientId")
            .asText();
    PasswordSignIn passwords = new CognitoPasswords(URL + "/" + pool, client, null);

    assertThat(passwords.signIn("ada", new Secret("wrong")))
        .isInstanceOf(PasswordSignIn.Failed.class);
    assertThat(passwords.signIn("nobody", new Secret(PASSWORD)))
        .isInstanceOf(PasswordSignIn.Failed.class);
    assertThat(passwords.signIn("ada", new Secret(PASSWORD)))
        .isInstanceOfSatisfying(
            PasswordSignIn.Passed.class,
            passed ->
                assertThat(Json.claimsOf(passed.tokens().idToken().reveal()).get("sub").asText())
                    .isEqualTo(ada));
  }

  private static Node onDynamoDb() {
    return Node.serving(Nodes.ISSUER)
        .set(Cluster.AWS_IDENTITY)
        .set("STOREKEY_STORE", "dynamodb")
        .set("STOREKEY_DYNAMODB_TABLE", "storekey")
        .set("STOREKEY_DYNAMODB_ENDPOINT", URL)
        .set("AWS_ENDPOINT_URL_SECRETS_MANAGER", URL)
        .set("STOREFRONT_SESSION_SIGNING_KEY_NAME", "storekey/keys");
  }

  private static void createTheTemplatesTable() throws IOException {
    Object template =
        new Yaml().load(Files.readString(Child.ROOT.resolve("deploy/cloudformation.yaml")));
    ObjectNode table =
        (ObjectNode) Json.read(Json.write(template)).at("/Resources/Table/Properties");
    table.retain("AttributeDefinitions", "KeySchema", "GlobalSecondaryIndexes", "BillingMode");
    aws("dynamodb", "DynamoDB_20120810.CreateTable", table.put("TableName", "storekey"));
  }

  private static String newPool() {
    return cognito("CreateUserPool", Json.of("PoolName", "test")).at("/UserPool/Id").asText();
  }

  /** Gives their sub. */
  private static String newUser(String pool, String name) {
    JsonNode user = cognito("AdminCreateUser", Json.of("UserPoolId", pool, "Username", name));
    cognito(
        "AdminSetUserPassword",
        Json.of("UserPoolId", pool, "Username", name, "Password", PASSWORD, "Permanent", true));
    return user.at("/User/Attributes")
        .valueStream()
        .filter(each -> each.get("Name").asText().equals("sub"))
        .findAny()
        .orElseThrow()
        .get("Value")
        .asText();
  }

  private static JsonNode cognito(String action, Object request) {
    return aws("cognito-idp", "AWSCognitoIdentityProviderService." + action, request);
  }

  /** moto checks no signature, but takes the service and the region from its header. */
  private static JsonNode aws(String service, String target, Object request) {
    return new Client(URL)
        .with("Content-Type", "application/x-amz-json-1.1")
        .with(
            "Authorization",
            "AWS4-HMAC-SHA256 Credential=dummy/20300101/eu-west-1/"
                + service
                + "/aws4_request, SignedHeaders=host, Signature=0")
        .with("X-Amz-Target", target)
        .post("/", request)
        .is(200)
        .json();
  }
}
