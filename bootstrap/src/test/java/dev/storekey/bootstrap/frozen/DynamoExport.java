package dev.storekey.bootstrap.frozen;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.adapters.dynamodb.DynamoStore;
import dev.storekey.application.port.store.Store;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.testing.Samples;
import dev.storekey.testing.host.Child;
import dev.storekey.testing.host.Dynalite;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.http.apache.ApacheHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;

/**
 * A new table on dynalite, to and from files: its shape, and its items as DynamoDB exports them.
 */
final class DynamoExport {
  private static final String SHAPE = "dynamodb-table.json";
  private static final String ITEMS = "dynamodb-items.jsonl";

  private final String url = "http://127.0.0.1:" + Dynalite.PORT;
  private final String name = Samples.unique("frozen-");

  Store open(boolean createIfMissing) throws IOException {
    return DynamoStore.open(
        DynamoDbClient.builder()
            .endpointOverride(URI.create(url))
            .region(Region.EU_WEST_1)
            .credentialsProvider(() -> AwsBasicCredentials.create("dummy", "dummy")),
        ApacheHttpClient.builder(),
        name,
        createIfMissing);
  }

  /** The settings that put a node on this table. */
  Map<String, String> settings() {
    return Map.of(
        "STOREKEY_STORE",
        "dynamodb",
        "STOREKEY_DYNAMODB_TABLE",
        name,
        "STOREKEY_DYNAMODB_ENDPOINT",
        url);
  }

  void exportTo(Path folder) throws IOException {
    ObjectNode shape = (ObjectNode) call("DescribeTable", Json.of()).required("Table");
    shape
        .retain("AttributeDefinitions", "KeySchema", "GlobalSecondaryIndexes")
        .put("BillingMode", "PAY_PER_REQUEST");
    shape
        .required("GlobalSecondaryIndexes")
        .forEach(index -> ((ObjectNode) index).retain("IndexName", "KeySchema", "Projection"));
    Files.writeString(folder.resolve(SHAPE), shape + "\n");

    Files.write(folder.resolve(ITEMS), items());
  }

  List<String> items() {
    JsonNode scan = call("Scan", Json.of("ConsistentRead", true));
    assertThat(scan.has("LastEvaluatedKey")).as("The sample needs a second page").isFalse();
    return scan.required("Items")
        .valueStream()
        .sorted(comparing(item -> item.get("PK").toString() + item.get("SK")))
        .map(item -> Json.write(Json.of("Item", item)))
        .toList();
  }

  void importFrom(Path folder) throws IOException {
    call("CreateTable", Json.read(Files.readString(folder.resolve(SHAPE))));
    Child.await(
        "the table",
        () -> call("DescribeTable", Json.of()).at("/Table/TableStatus").asText().equals("ACTIVE"));
    Files.readAllLines(folder.resolve(ITEMS)).forEach(line -> call("PutItem", Json.read(line)));
  }

  /**
   * Without the SDK, whose types have no JSON form. dynalite wants a signature, and checks none.
   */
  private JsonNode call(String action, Object request) {
    return new Client(url)
        .with("Content-Type", "application/x-amz-json-1.0")
        .with("X-Amz-Target", "DynamoDB_20120810." + action)
        .with("X-Amz-Date", "20260101T000000Z")
        .with(
            "Authorization",
            "AWS4-HMAC-SHA256 Credential=dummy, SignedHeaders=host, Signature=dummy")
        .post("/", ((ObjectNode) Json.read(Json.write(request))).put("TableName", name))
        .is(200)
        .json();
  }
}
