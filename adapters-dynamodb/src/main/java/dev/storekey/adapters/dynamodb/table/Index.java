package dev.storekey.adapters.dynamodb.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import software.amazon.awssdk.services.dynamodb.model.QueryRequest;

/**
 * The table's one index. Each of its partitions is a list, in order of place, from which recent
 * writes may be missing. Streams are read {@code batch} items at a time, as they are consumed.
 */
public record Index(Table table) {
  /** Sorts before every place. */
  public static final String FIRST_PLACE = " ";

  public List<Item> all(String list) {
    return after(list, FIRST_PLACE, Integer.MAX_VALUE).toList();
  }

  public Stream<Item> after(String list, String place, int batch) {
    return query(list, ">", place, batch);
  }

  /** From {@code place} itself on, or from the start if that is empty. */
  public Stream<Item> from(String list, String place, int batch) {
    return query(list, ">=", place.isEmpty() ? FIRST_PLACE : place, batch);
  }

  public Stream<Item> before(String list, String place, int batch) {
    return query(list, "<", place, batch);
  }

  private Stream<Item> query(String list, String comparison, String place, int batch) {
    return table.query(
        QueryRequest.builder()
            .indexName(TableSchema.INDEX)
            .keyConditionExpression("#list = :list AND #place " + comparison + " :place")
            .expressionAttributeNames(
                Map.of("#list", TableSchema.LIST, "#place", TableSchema.PLACE))
            .expressionAttributeValues(
                Map.of(":list", Item.valueOf(list), ":place", Table.boundOf(place))),
        batch);
  }
}
