package dev.storekey.adapters.dynamodb.table;

import static java.util.Objects.requireNonNull;

import dev.storekey.domain.shared.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.ConditionalCheckFailedException;
import software.amazon.awssdk.services.dynamodb.model.DynamoDbException;

/** Tries each call that the store makes. The writes have a condition that cannot hold. */
public record TableRights(DynamoDbClient client, String table) {
  private static final Map<String, AttributeValue> KEY = Key.PING.attributes();

  private static final String NEVER = "attribute_exists(PK) AND attribute_not_exists(PK)";

  public List<String> missing() {
    Table reads = new Table(client, table);
    Map<String, Runnable> calls = new LinkedHashMap<>();
    calls.put("dynamodb:GetItem", () -> client.getItem(get -> get.tableName(table).key(KEY)));
    calls.put("dynamodb:BatchGetItem", () -> reads.getAll(List.of(Key.PING)));
    calls.put("dynamodb:Query", () -> reads.partition(Key.PING.partition()));
    calls.put(
        "dynamodb:Query on the index " + TableSchema.INDEX,
        () -> reads.index().all(Key.PING.partition()));
    calls.put("dynamodb:Scan", () -> client.scan(scan -> scan.tableName(table).limit(1)));
    calls.put(
        "dynamodb:UpdateItem",
        () ->
            client.updateItem(
                update ->
                    update
                        .tableName(table)
                        .key(KEY)
                        .updateExpression("REMOVE probe")
                        .conditionExpression(NEVER)));
    calls.put(
        "dynamodb:DeleteItem",
        () ->
            client.deleteItem(
                delete -> delete.tableName(table).key(KEY).conditionExpression(NEVER)));
    return calls.keySet().stream()
        .filter(action -> isDenied(requireNonNull(calls.get(action))))
        .toList();
  }

  private static boolean isDenied(Runnable call) {
    try {
      call.run();
      return false;
    } catch (ConditionalCheckFailedException e) {
      return false;
    } catch (DynamoDbException | Refusal e) {
      if (isDenial(e)) {
        return true;
      }
      throw e;
    }
  }

  static boolean isDenial(RuntimeException failure) {
    Throwable cause = failure instanceof Refusal ? failure.getCause() : failure;
    return cause instanceof DynamoDbException answer
        && "AccessDeniedException".equals(answer.awsErrorDetails().errorCode());
  }
}
