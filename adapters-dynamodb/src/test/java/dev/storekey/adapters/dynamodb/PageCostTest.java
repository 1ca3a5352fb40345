package dev.storekey.adapters.dynamodb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.testing.Company;
import dev.storekey.testing.LongList;
import dev.storekey.testing.Samples;
import dev.storekey.testing.SwitchableStore;
import dev.storekey.testing.World;
import dev.storekey.testing.host.StubServer;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A page reads a few items, however long its list is. */
class PageCostTest {
  private static final Pattern ITEM = Pattern.compile("\"PK\":");

  @AutoClose private final Wiretap tap = new Wiretap();
  @AutoClose private final Store direct = Wiretap.direct(tap.table);
  private final SwitchableStore node = new SwitchableStore(direct);
  private final AtomicLong itemsRead = new AtomicLong();

  @ParameterizedTest
  @EnumSource
  void aPageOfOneReadsFewItems(LongList list) {
    int size = 16;
    LongList.Reader reader = list.fill(new World(node.store), size);
    Position middle = reader.apply(PageRequest.first(size / 2)).next();
    assertThat(LongList.walk(reader, 7))
        .hasSizeGreaterThanOrEqualTo(size)
        .isEqualTo(reader.apply(PageRequest.first(1000)).items());
    startCounting();

    for (Position from : List.of(Position.START, middle)) {
      itemsRead.set(0);
      assertThat(reader.apply(new PageRequest(1, from)).items()).hasSize(1);
      assertThat(itemsRead).hasValueBetween(2, 12);
    }
  }

  @Test
  void aPageOfScimUsersAndALookUpByNameReadThreeItemsEach() {
    Company acme = new Company(new World(node.store), null);
    SsoConnection connection = acme.connection();
    IntStream.range(0, 12)
        .forEach(
            i -> direct.scimUsers().replace(null, Samples.scimUser(connection, "s" + i, "n" + i)));
    startCounting();

    assertThat(tap.store.scimUsers().slice(connection, 8, 1))
        .returns(12L, ScimUsers.Slice::total)
        .extracting(slice -> slice.users().get(0).profile().userName())
        .isEqualTo("n8");
    assertThat(tap.store.scimUsers().named(connection, "N7")).isPresent();

    // A query's reply names its last key once more.
    assertThat(itemsRead).hasValue(3 + 3 + 1);
  }

  private void startCounting() {
    node.switchTo(tap.store);
    tap.meddler =
        (call, passOn) -> {
          StubServer.Answer answer = passOn.get();
          itemsRead.addAndGet(ITEM.matcher(answer.body()).results().count());
          return answer;
        };
  }
}
