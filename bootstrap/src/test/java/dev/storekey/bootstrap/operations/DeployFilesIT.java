package dev.storekey.bootstrap.operations;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Reply;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.Dynalite;
import dev.storekey.testing.host.StubServer;
import dev.storekey.testing.host.TestPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** Holds the files under {@code deploy/} to the product. */
class DeployFilesIT {

  @ParameterizedTest
  @ValueSource(strings = {"alerts.yaml", "dashboard.json"})
  void everyMetricAndCodeThatIsChartedOrAlertedOnIsOneThatTheServerHas(String file)
      throws IOException {
    Shared.merchant().session("OWNER").get(CHECK).is(200);
    String scrape = NODE.service().get("/prometheus").body();
    String text =
        Files.readString(Child.ROOT.resolve("deploy").resolve(file)).replace("\\\"", "\"");

    assertThat(
            Pattern.compile("storekey_\\w+|(code|mode)=\"\\w+\"")
                .matcher(text)
                .results()
                .map(MatchResult::group))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(scrape).contains(name));
  }

  @Test
  void theServerRunsOnTheTemplatesTableAndMakesOnlyTheCallsThatItsPolicyAllows()
      throws IOException {
    Object template =
        new Yaml().load(Files.readString(Child.ROOT.resolve("deploy/cloudformation.yaml")));
    JsonNode resources = Json.read(Json.write(template)).get("Resources");
    ObjectNode table =
        ((ObjectNode) resources.at("/Table/Properties"))
            .deepCopy()
            .retain("AttributeDefinitions", "KeySchema", "GlobalSecondaryIndexes", "BillingMode");
    Client dynamo =
        new Client("http://127.0.0.1:" + Dynalite.PORT)
            .with("Content-Type", "application/x-amz-json-1.0")
            .with("X-Amz-Date", "20300101T000000Z")
            .with("Authorization", "AWS4-HMAC-SHA256 Credential=a, SignedHeaders=b, Signature=c");
    dynamo
        .with("X-Amz-Target", "DynamoDB_20120810.CreateTable")
        .post("/", table.put("TableName", "from-template"))
        .is(200);
    Set<String> called = ConcurrentHashMap.newKeySet();

    try (StubServer tap = new StubServer();
        Node node =
            Node.serving(ISSUER).set("STOREKEY_ENV", "test").set("STOREKEY_STORE", "dynamodb")) {
      tap.on(
          "/",
          call -> {
            String target = call.headers().getFirst("X-Amz-Target");
            called.add(target.replaceFirst(".*\\.", "dynamodb:"));
            Reply reply = dynamo.with("X-Amz-Target", target).post("/", call.body());
            return new StubServer.Answer(reply.status(), reply.body());
          });
      node.set("STOREKEY_DYNAMODB_TABLE", "from-template")
          .set("STOREKEY_DYNAMODB_ENDPOINT", tap.url())
          .start();
      Merchant acme = new Merchant(node, ISSUER);
      Client session = acme.session("OWNER");
      session.post(acme.settings(), Json.of("settings", Map.of())).is(200);
      session.post("/tenants/reset", Json.of("group", acme.id)).is(200);
      session.delete(TOKENS + "/" + Merchant.idOf(Merchant.mint(session))).is(204);
      assertThat(session.get(TOKENS).each("tokens", "status")).containsExactly("revoked");
    }

    assertThat(
            resources.at("/ServerPolicy").findValues("Action").stream()
                .flatMap(actions -> Json.texts(actions).stream()))
        .filteredOn(action -> action.startsWith("dynamodb:"))
        .containsOnlyElementsOf(called)
        .containsAll(called);
    assertThat(resources.at("/ServerPolicy/Properties/Description").asText())
        .contains("scan, write and delete any item")
        .doesNotContain("cannot");
    assertThat(resources.at("/Table/Properties/TimeToLiveSpecification/AttributeName").asText())
        .isEqualTo("ttl");
  }

  @ParameterizedTest
  @CsvSource({
    "SesIdentityArn, UsesSes, /Pool/Properties/EmailConfiguration",
    "GoogleClientId, UsesGoogle, /Google",
    "OidcIssuer, UsesOidc, /Oidc"
  })
  void thePoolsTemplateHasAnOptionalPartForEachOfTheseParameters(
      String parameter, String condition, String part) throws IOException {
    Object yaml = new Yaml().load(Files.readString(Child.ROOT.resolve("deploy/cognito.yaml")));
    JsonNode template = Json.read(Json.write(yaml));

    assertThat(template.at("/Parameters/" + parameter + "/Default").textValue()).isEmpty();
    assertThat(template.at("/Conditions/" + condition).findValuesAsText("Ref"))
        .containsExactly(parameter);
    assertThat(template.at("/Resources" + part).toString()).contains(condition, parameter);
    assertThat(template.at("/Resources/Client").toString() + template.at("/Resources/Pool"))
        .contains(condition);
  }

  @Test
  void theServerRunsOnTheKubernetesManifestsSettingsAndAnswersItsProbes() throws IOException {
    Map<String, JsonNode> objects = new HashMap<>();
    for (Object each :
        new Yaml().loadAll(Files.readString(Child.ROOT.resolve("deploy/kubernetes.yaml")))) {
      JsonNode object = Json.read(Json.write(each));
      objects.put(object.get("kind").asText(), object);
    }
    JsonNode container = objects.get("Deployment").at("/spec/template/spec/containers/0");
    String mount = container.at("/volumeMounts/0/mountPath").asText();

    try (Node node = Node.serving(ISSUER).packaged().set("STOREKEY_SERVICE_KEYS", "")) {
      Map.of(
              "database-url",
              "postgres://postgres:%s@127.0.0.1:%d/%s"
                  .formatted(TestPostgres.PASSWORD, TestPostgres.PORT, TestPostgres.newDatabase()),
              "client-secret",
              "secret",
              "service-keys",
              Node.SERVICE_KEY,
              "keys.json",
              KeyRing.generate().document().reveal())
          .forEach((name, content) -> Child.write(node.folder.resolve(name), content + "\n"));
      objects
          .get("ConfigMap")
          .get("data")
          .forEachEntry(
              (name, value) ->
                  node.set(name, value.asText().replace(mount, node.folder.toString())));
      node.set("STOREKEY_OIDC_ISSUER", ISSUER.url()).start();

      assertThat(container.findValues("httpGet"))
          .hasSize(3)
          .allSatisfy(probe -> node.anyone().get(probe.get("path").asText()).is(200));
      node.service().get("/prometheus").is(200);
      assertThat(node.log()).doesNotContain("WARN");
    }
  }
}
