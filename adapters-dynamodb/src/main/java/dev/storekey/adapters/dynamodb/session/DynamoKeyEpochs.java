package dev.storekey.adapters.dynamodb.session;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.SessionMappings;
import dev.storekey.application.port.session.KeyEpochs;
import dev.storekey.application.port.store.Stored;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every session's check reads the epoch, which is more than one partition can serve. So there are
 * several copies, and a reader takes any.
 */
public record DynamoKeyEpochs(Table table) implements KeyEpochs {
  private static final List<Key> COPIES = IntStream.range(0, 16).mapToObj(Key::ofKeyEpoch).toList();

  @Override
  public long current() {
    return read(table.get(anyCopy()));
  }

  /**
   * It goes by the highest copy, which a call that stopped half-way may have left above the rest.
   */
  @Override
  public void advance(long floor) {
    long highest =
        table.getAll(COPIES).stream().mapToLong(copy -> copy.number("epoch")).max().orElse(0);
    long next = Math.max(highest + 1, floor);
    for (Key copy : COPIES) {
      table.write(
          new Write("advance", copy)
              .when("attribute_not_exists(#PK) OR #epoch < ?", next)
              .set("epoch", next));
    }
  }

  public static Key anyCopy() {
    return COPIES.get(ThreadLocalRandom.current().nextInt(COPIES.size()));
  }

  public static long read(Optional<Item> copy) {
    return copy.map(item -> SessionMappings.KEY_EPOCH.read(item).epoch()).orElse(0L);
  }

  /** The first copy stands for all, since it is written first. */
  public static Stream<Stored.KeyEpoch> recordIn(Item copy) {
    return copy.key().equals(COPIES.get(0))
        ? Stream.of(SessionMappings.KEY_EPOCH.read(copy))
        : Stream.empty();
  }
}
