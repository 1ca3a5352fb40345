package dev.storekey.adapters.dynamodb.table;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import software.amazon.awssdk.awscore.AwsRequestOverrideConfiguration;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeDefinition;
import software.amazon.awssdk.services.dynamodb.model.BillingMode;
import software.amazon.awssdk.services.dynamodb.model.KeySchemaElement;
import software.amazon.awssdk.services.dynamodb.model.KeyType;
import software.amazon.awssdk.services.dynamodb.model.ProjectionType;
import software.amazon.awssdk.services.dynamodb.model.ResourceInUseException;
import software.amazon.awssdk.services.dynamodb.model.ResourceNotFoundException;
import software.amazon.awssdk.services.dynamodb.model.ScalarAttributeType;
import software.amazon.awssdk.services.dynamodb.model.TableDescription;
import software.amazon.awssdk.services.dynamodb.model.TableStatus;

/** The table's keys and index. The CloudFormation template declares the same. */
public final class TableSchema {
  static final String INDEX = "lists";
  public static final String LIST = "list";
  public static final String PLACE = "place";
  public static final String TTL = "ttl";

  /**
   * Longer timeouts for start-up, when the first call also loads the SDK and finds credentials, and
   * no request is waiting.
   */
  private static final AwsRequestOverrideConfiguration START_UP_TIMEOUTS =
      AwsRequestOverrideConfiguration.builder()
          .apiCallTimeout(Duration.ofSeconds(15))
          .apiCallAttemptTimeout(Duration.ofSeconds(5))
          .build();

  private static final Duration CREATION_WAIT = Duration.ofMinutes(2);

  private TableSchema() {}

  /**
   * Waits until the table has been created, and checks its keys and index. Otherwise throws an
   * exception that says what is wrong.
   */
  public static void require(DynamoDbClient client, String name, boolean createIfMissing)
      throws IOException {
    try {
      if (createIfMissing) {
        create(client, name);
      }
      TableDescription table = awaitCreated(client, name);
      boolean indexed =
          table.globalSecondaryIndexes().stream()
              .anyMatch(
                  index ->
                      index.indexName().equals(INDEX)
                          && index.keySchema().equals(keys(LIST, PLACE)));
      if (!indexed || !table.keySchema().equals(keys(Key.PARTITION, Key.SORT))) {
        throw new IOException("The table lacks the keys PK and SK, or the index \"" + INDEX + "\"");
      }
    } catch (ResourceNotFoundException e) {
      throw new IOException("There is no such table; deploy/cloudformation.yaml makes one", e);
    } catch (SdkException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static void create(DynamoDbClient client, String name) {
    try {
      client.createTable(
          table ->
              table
                  .overrideConfiguration(START_UP_TIMEOUTS)
                  .tableName(name)
                  .billingMode(BillingMode.PAY_PER_REQUEST)
                  .attributeDefinitions(
                      Stream.of(Key.PARTITION, Key.SORT, LIST, PLACE)
                          .map(TableSchema::text)
                          .toList())
                  .keySchema(keys(Key.PARTITION, Key.SORT))
                  .globalSecondaryIndexes(
                      index ->
                          index
                              .indexName(INDEX)
                              .keySchema(keys(LIST, PLACE))
                              .projection(all -> all.projectionType(ProjectionType.ALL))));
    } catch (ResourceInUseException e) {
      // It is there already, or another node is making it.
    }
  }

  private static TableDescription awaitCreated(DynamoDbClient client, String name)
      throws IOException {
    long deadline = System.nanoTime() + CREATION_WAIT.toNanos();
    while (System.nanoTime() - deadline < 0) {
      TableDescription table =
          client
              .describeTable(
                  describe -> describe.tableName(name).overrideConfiguration(START_UP_TIMEOUTS))
              .table();
      if (table.tableStatus() != TableStatus.CREATING) {
        return table;
      }
      LockSupport.parkNanos(Duration.ofMillis(250).toNanos());
    }
    throw new IOException("The table is still being created");
  }

  private static AttributeDefinition text(String name) {
    return AttributeDefinition.builder()
        .attributeName(name)
        .attributeType(ScalarAttributeType.S)
        .build();
  }

  private static List<KeySchemaElement> keys(String hash, String range) {
    return List.of(
        KeySchemaElement.builder().attributeName(hash).keyType(KeyType.HASH).build(),
        KeySchemaElement.builder().attributeName(range).keyType(KeyType.RANGE).build());
  }
}
