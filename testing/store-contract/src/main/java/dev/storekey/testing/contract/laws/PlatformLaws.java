package dev.storekey.testing.contract.laws;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.dump.ExportAccount;
import dev.storekey.application.dump.Fields;
import dev.storekey.application.platform.FindAccounts;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.workspace.InviteForPlatform;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.Tally;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Directories;
import dev.storekey.testing.LongList;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Finding, suspending, exporting and deleting accounts, on any store. */
public interface PlatformLaws extends StoreUnderTest {
  @Test
  default void accountsAreFoundByTheStartOfAnIdInPagesOrByAShop() {
    World world = new World(store());
    String start = Samples.unique("Ä%_");
    List<String> ids =
        Stream.of("", " b", "A", "a", "é", "\uFF5E", "🛍").map(end -> start + end).toList();
    Stream.concat(ids.stream(), Stream.of(start.replace('%', '&')))
        .forEach(id -> new Platform(world).provision(new AccountId(id), null));
    FindAccounts find = world.the(FindAccounts.class);

    assertThat(
            LongList.walk(
                page ->
                    find.matching(world.operator, start, page).map(account -> account.id().value()),
                2))
        .isEqualTo(ids);
    assertThat(
            find.matching(
                    world.operator,
                    world.shop.value().toUpperCase(Locale.ROOT),
                    PageRequest.first(5))
                .items())
        .containsExactly(world.account);
    assertThat(find.matching(world.operator, "no such start", PageRequest.first(5)).items())
        .isEmpty();
  }

  @Test
  default void ofSeveralChangesOfStatusOneWins() {
    Account account = storedAccount();

    assertThat(Race.of(6, i -> store().accounts().changeStatus(account, AccountStatus.SUSPENDED)))
        .containsOnlyOnce(true);
    assertThat(store().accounts().findBySystemId(account.systemId()))
        .contains(account.withStatus(AccountStatus.SUSPENDED));
    assertThat(store().deletions().begin(storedAccount(), Samples.NOW))
        .as("an active account")
        .isFalse();
  }

  @Test
  default void nothingOfADeletedAccountWorksInANewOneWithItsId() {
    World world = new World(store());
    Platform platform = new Platform(world);
    Staff staff = new Staff(world);
    Identity ada = world.join(Role.OWNER);
    Secret jwt = world.logIn(ada);
    List<Secret> credentials =
        List.of(
            jwt,
            world.mint(jwt, null).text(),
            world.importKey(KeyScope.READ),
            staff.tokenOf(staff.service("MERCH", ShopSet.ALL), null).text());
    Secret invite = staff.invite(staff.boss, "MERCH", null);
    Secret platforms =
        world
            .the(InviteForPlatform.class)
            .create(
                world.operator,
                world.account.id(),
                new InviteForPlatform.Order(ada.email(), "OWNER", null, null, null),
                true)
            .text();
    staff.define("reader", Scope.SETTINGS_READ);
    new Delegations(world).trust(staff.owner, Delegations.MAIN, ShopSet.ALL, Scope.SETTINGS_READ);
    Directories.logInByController(world, ada, () -> Optional.of(Role.OWNER));

    platform.delete(world.account);

    assertThat(store().accounts().find(world.account.id())).isEmpty();
    assertThat(store().deletions().pending())
        .noneMatch(pending -> pending.account().id().equals(world.account.id()));
    Directories.logInByController(world, ada, () -> Optional.of(Role.OWNER));
    assertThat(store().accounts().find(world.account.id()))
        .as("after a directory named it")
        .isEmpty();
    assertRefused(
        Reason.NAME_TAKEN, () -> platform.provision(world.account.id(), world.account.systemId()));
    assertRefused(
        Reason.NAME_TAKEN,
        () -> platform.provision(new AccountId(Samples.unique("other")), world.account.systemId()));

    Account again = platform.provision(world.account.id(), null);
    Directories.logInByController(world, ada, () -> Optional.of(Role.OWNER));

    assertThat(memberships().of(ada.user())).isEmpty();
    assertThat(store().shops().wasEverRegistered(world.shop)).isFalse();
    assertThat(store().customRoles().of(again.id()).all()).isEmpty();
    assertThat(store().trusts().of(again.id())).isEmpty();
    assertThat(store().auditTrail().entriesAfter(again.id(), 0, 10))
        .extracting(AuditEntry::action)
        .containsExactly("account.provisioned");
    assertThat(Stream.of(invite, platforms).map(text -> Teams.accept(world, ada, text)))
        .containsOnly("invalid_invite");
    world.setRole(again, ada, Role.OWNER);
    world.addShop(again, world.shop);
    assertThat(credentials)
        .allSatisfy(
            old ->
                assertThat(Teams.outcomeOf(() -> world.actor(old)))
                    .isIn("invalid_credential", "credential_revoked", "access_revoked"));
  }

  @Test
  default void anExportHasEveryVersionAndNoSecretNorAnotherAccountsData() {
    World world = new World(store());
    World other = new World(store());
    Secret jwt = world.logIn(world.join(Role.OWNER));
    IssuedToken token = world.mint(jwt, null);
    Secret key = world.importKey(KeyScope.READ);
    IntStream.range(0, 30)
        .forEach(
            i ->
                world.save(
                    world.actor(jwt),
                    i % 2 == 0 ? Target.LIVE : new Target("7"),
                    "{\"n\":" + i + "}",
                    null));
    other.save(other.signedIn(Role.OWNER), Target.LIVE, "{}", null);

    List<Map<String, Object>> records =
        world
            .the(ExportAccount.class)
            .of(world.operator, world.account.id())
            .map(Fields::values)
            .toList();

    assertThat(records.stream().map(record -> record.get("type")).distinct())
        .containsExactly(
            "account", "member", "shop", "settings_version", "token", "legacy_key", "audit_event");
    assertThat(records.stream().map(record -> record.get("settings")).filter(Objects::nonNull))
        .hasSize(30)
        .doesNotHaveDuplicates();
    assertThat(records.get(records.size() - 1)).containsEntry("action", "account.exported");
    assertThat(records.toString())
        .doesNotContain(
            token.token().secretHash().hex(), key.hash().hex(), key.reveal(), other.shop.value());
  }

  @Test
  default void aRemovedKeyIsRememberedUntilItIsImportedAgain() {
    ImportedKeys keys = store().importedKeys();
    ImportedKey key =
        ImportedKey.of(
            new Secret(Samples.unique("key")),
            storedAccount().systemId(),
            "ERP",
            KeyScope.READ,
            Samples.NOW);
    LegacyKeyId id = key.key().id();

    keys.remove(key.key().owner(), id);
    assertThat(keys.wasRemoved(id)).isFalse();
    keys.put(key);
    keys.remove(key.key().owner(), id);
    assertThat(keys.wasRemoved(id)).isTrue();
    keys.put(key);
    assertThat(keys.wasRemoved(id)).isFalse();
  }

  @Test
  default void theUseOfLegacyKeysIsSummedOverAccountsByDay() {
    Instant day = Instant.parse("2090-01-02T00:00:00Z");
    for (Instant at : List.of(day.minusMillis(1), day, day.plusSeconds(60))) {
      LegacyKey key =
          new LegacyKey(
              LegacyKeyId.of(new Secret(Samples.unique("key"))),
              storedAccount().systemId(),
              KeyScope.READ);
      store().legacyUsage().add(new LegacyUse(key, at, new Tally(3, 2, 1), Set.of(), Set.of()));
    }

    assertThat(store().legacyUsage().dailySince(LocalDate.parse("2090-01-02")))
        .isEqualTo(Map.of(LocalDate.parse("2090-01-02"), new Tally(6, 4, 2)));
  }
}
