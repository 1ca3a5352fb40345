package dev.storekey.adapters.dynamodb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.contract.EarlierMemberships;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;

/** Items that the frozen tables have no sample of, since they took two releases to write. */
class MigrationTest {
  private final String name = Samples.unique("earlier-");
  @AutoClose private final DynamoStore store = (DynamoStore) Wiretap.direct(name);
  @AutoClose private final DynamoDbClient client = Wiretap.client(Wiretap.DYNALITE).build();
  private final Table table = new Table(client, name);

  @Test
  void membershipsAreSettledAndARepeatChangesNothing() {
    table.write(joined(itemOf("waiting"), "m1", "MEMBER").set("awaits_group_until", 50L));
    table.write(stamped(itemOf("gone"), "m2", 4).set("former_role", "MERCH"));
    table.write(stamped(joined(itemOf("back"), "m3", "MERCH"), "m0", 4));
    table.write(
        stamped(joined(itemOf("limited"), "m4", "UNKNOWN"), "m4", 9)
            .set("custom_role", "custom:r1:reader"));

    for (int run = 0; run < 2; run++) {
      store.migrate(step -> count -> {});
      EarlierMemberships.assertMigrated(store.membershipStates());
    }
  }

  @Test
  void aKeyThatChangedHandsIsListedAndNamesItsPresentAccount() {
    World world = new World(store);
    LegacyKeyId id = LegacyKeyId.of(world.importKey(KeyScope.READ));
    table.write(
        Write.change("edit", Key.of(id))
            .set("account_id", "former")
            .set("account_id_of", "system-former")
            .set("place", id.value()));

    store.migrate(step -> count -> {});

    assertThat(table.get(Key.of(id)).orElseThrow().text("account_id"))
        .isEqualTo(world.account.id().value());
    assertThat(store.importedKeys().of(world.account.systemId(), PageRequest.first()).items())
        .extracting(key -> key.key().id())
        .containsExactly(id);
  }

  private static Write itemOf(String user) {
    return Write.create(Key.of(new AccountId("a"), new UserId(user)))
        .set("account_id", "a")
        .set("user_id", user)
        .set("confirmed_at", 9L);
  }

  private static Write joined(Write item, String id, String role) {
    return item.set("membership_id", id)
        .set("role", role)
        .set("status", "ACTIVE")
        .set("joined_at", 1L);
  }

  /** Adds what 0.2.0 wrote for this membership at this time. */
  private static Write stamped(Write item, String id, long time) {
    Stream.of("removed_at", "reported_at", "group_requested_at", "group_added_at")
        .forEach(never -> item.set(never, 0L));
    return item.set("written_with", id + " " + time)
        .set("last_confirmed_at", 3L)
        .set("changed_at", 4L)
        .set("group_missing", false)
        .set("shops", List.of("a.test"))
        .set("shops_of", id);
  }
}
