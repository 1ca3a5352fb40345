package dev.storekey.adapters.dynamodb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.storekey.adapters.dynamodb.table.IndexKeys;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Shop;
import dev.storekey.testing.Samples;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.WriteRequest;

/** Items that this release would not have written, or not so many of. */
class UnusualItemsTest {
  private static final String TABLE = "unusual";
  @AutoClose private final Store store = Wiretap.direct(TABLE);
  @AutoClose private final DynamoDbClient client = Wiretap.client(Wiretap.DYNALITE).build();
  private final Table table = new Table(client, TABLE);
  private final Account account = Samples.account();

  @Test
  void aMemberWithARoleFromALaterReleaseCanBeRemoved() {
    Membership member =
        Samples.membershipsIn(store).put(Samples.membership(account, Samples.person(), Role.MERCH));
    table.write(new Write("edit", Key.of(account.id(), member.user())).set("role", "ANALYST"));

    assertThat(
            assertTimeoutPreemptively(
                Duration.ofMinutes(1),
                () ->
                    Samples.membershipsIn(store).remove(account.id(), member.user(), Samples.NOW)))
        .isTrue();
  }

  @Test
  void aLongRunOfPointersToShopsThatAreGoneEndsAPageEarly() {
    for (int batch = 0; batch < 44; batch++) {
      List<WriteRequest> puts =
          IntStream.range(batch * 25, batch * 25 + 25)
              .mapToObj(
                  i -> new Key(Key.shopsOf(account.systemId()), "gone-" + i + ".test").attributes())
              .map(key -> WriteRequest.builder().putRequest(put -> put.item(key)).build())
              .toList();
      client.batchWriteItem(write -> write.requestItems(Map.of(TABLE, puts)));
    }
    Shop shop = store.shops().put(Samples.shop(account, Samples.domain())).orElseThrow();

    Page<Shop> first = store.shops().ownedBy(account.systemId(), PageRequest.first(1));

    assertThat(first.items()).isEmpty();
    assertThat(store.shops().ownedBy(account.systemId(), new PageRequest(1, first.next())))
        .isEqualTo(new Page<>(List.of(shop), null));
  }

  @Test
  void aPositionIsReadBackFromItsSortKeyWhateverItsIdHolds() {
    assertThat(IndexKeys.positionAt(IndexKeys.of(new Position(7, "a#b"))))
        .isEqualTo(new Position(7, "a#b"));
  }
}
