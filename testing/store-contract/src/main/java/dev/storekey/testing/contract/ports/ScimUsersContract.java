package dev.storekey.testing.contract.ports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.testing.Company;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What {@link ScimUsers} promises. */
public interface ScimUsersContract extends StoreUnderTest {
  @Test
  default void ofManyWhoWantOneNameOrOneChangeOneWins() {
    SsoConnection connection = new Company(new World(store()), null).connection();
    ScimUsers users = store().scimUsers();

    assertThat(
            Race.of(
                6,
                i ->
                    users.replace(
                        null,
                        Samples.scimUser(
                            connection, "person " + i, i % 2 == 0 ? "Zoë" : "ZOE\u0308"))))
        .containsOnly(ScimUsers.Outcome.REPLACED, ScimUsers.Outcome.NAME_TAKEN)
        .containsOnlyOnce(ScimUsers.Outcome.REPLACED);
    ScimUser zoe = users.named(connection, "zoë").orElseThrow();
    ScimUser renamed =
        zoe.changed(
            new ScimUser.Profile(zoe.profile().externalId(), "Ada '✓", "{\"a\":\"\\t\"}", null),
            Samples.NOW.plusSeconds(1));
    assertThat(Race.of(6, i -> users.replace(zoe, renamed)))
        .containsOnly(ScimUsers.Outcome.REPLACED, ScimUsers.Outcome.CONFLICT)
        .containsOnlyOnce(ScimUsers.Outcome.REPLACED);

    assertThat(users.find(zoe.account(), zoe.user())).contains(renamed);
    assertThat(users.find(storedAccount().id(), zoe.user())).isEmpty();
    assertThat(users.named(connection, "zoë")).isEmpty();
    assertThat(users.replace(null, renamed)).isEqualTo(ScimUsers.Outcome.CONFLICT);
    assertThat(users.remove(zoe)).isFalse();
    assertThat(Race.of(6, i -> users.remove(renamed))).containsOnlyOnce(true);
    assertThat(users.replace(null, renamed)).isEqualTo(ScimUsers.Outcome.REPLACED);
    assertThat(users.slice(connection, 0, 9)).isEqualTo(new ScimUsers.Slice(1, List.of(renamed)));
  }

  @Test
  default void usersAreNumberedWithNoGapsWhoeverIsRemoved() {
    SsoConnection connection = new Company(new World(store()), null).connection();
    ScimUsers users = store().scimUsers();
    List<ScimUser> made =
        Stream.of("a", "b", "c", "d", "e")
            .map(name -> Samples.scimUser(connection, name, name))
            .toList();
    made.forEach(user -> users.replace(null, user));

    assertThat(users.slice(connection, 1, 2)).isEqualTo(new ScimUsers.Slice(5, made.subList(1, 3)));
    users.remove(made.get(1));
    users.remove(made.get(3));
    users.remove(made.get(4));
    users.replace(null, made.get(1));

    assertThat(users.slice(connection, 0, 9).users())
        .extracting(user -> user.profile().userName())
        .containsExactly("a", "c", "b");
    assertThat(
            List.of(
                users.slice(connection, 3, 9),
                users.slice(connection, 0, 0),
                users.slice(connection, 999_999_999_999L, 1)))
        .containsOnly(new ScimUsers.Slice(3, List.of()));
  }

  @Test
  default void somebodyWhoIsReactivatedComesBackWithTheirLastRoleAndShops() {
    World world = new World(store());
    Company acme = new Company(world, "MEMBER");
    Staff staff = new Staff(world);
    staff.define("reader", Scope.SETTINGS_READ);
    acme.provision("ada", null);
    staff.put(acme.person("ada"), "reader", ShopSet.only(world.shop));
    acme.update("ada", false, null);

    assertThat(acme.update("ada", true, null).state().member().describe())
        .endsWith(" reader ACTIVE on " + world.shop.value());

    acme.update("ada", false, "MERCH");

    assertThat(acme.update("ada", true, null).state().member().describe())
        .endsWith(" MERCH ACTIVE on " + world.shop.value());
  }
}
