package dev.storekey.adapters.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.FactReader;
import dev.storekey.application.port.store.FactSource;
import dev.storekey.application.port.store.LocalFacts;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenUse;
import dev.storekey.testing.Bearer;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.World;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A node that has facts in memory must still see every write that returned before it was asked. */
abstract class CachedFactsContract {
  abstract Store node();

  final World world = new World(node());
  final CliToken token = world.mint(world.logIn(world.join(Role.MEMBER)), null).token();
  final Fact.OfToken fact = new Fact.OfToken(token.id());

  @Test
  void aFactIsKeptUntilAnyWriterTouchesItsRow() throws SQLException {
    Optional<CliToken> first = read(fact);
    world.join(Role.MERCH);
    assertThat(read(fact)).isSameAs(first);

    execute(revocationOf(token));

    assertThat(isRevoked()).isTrue();
  }

  @Test
  void everyKindOfFactIsKeptAndThenDroppedByAWriteToItsTable() throws SQLException {
    node().keyEpochs().advance(1000);
    World busy = new World(node());

    node().legacyModes().setGlobal(LegacyMode.ALLOW);
    node().legacyModes().setByService(busy.account.id(), LegacyMode.WARN);
    Set<Fact<?>> facts = Bearer.factsOfAll(busy);
    Map<Fact<?>, Object> kept = new HashMap<>();
    facts.forEach(each -> kept.put(each, read(each)));
    facts.forEach(each -> assertThat((Object) read(each)).as("%s", each).isSameAs(kept.get(each)));

    for (String table :
        List.of(
            "cli_tokens",
            "sessions",
            "accounts",
            "memberships",
            "service_accounts",
            "trusts",
            "custom_roles",
            "legacy_modes")) {
      execute("UPDATE " + table + " SET account_id = account_id");
    }
    execute("UPDATE shops SET name = name");
    execute("UPDATE legacy_keys SET name = name");
    execute("UPDATE key_epoch SET epoch = epoch");

    facts.forEach(
        each -> assertThat((Object) read(each)).as("%s", each).isNotSameAs(kept.get(each)));
  }

  @Test
  void whatWasAbsentIsSeenOnceItIsAdded() {
    Fact.OfShop shop = new Fact.OfShop(Samples.domain());
    Fact.OfAccountModes modes = new Fact.OfAccountModes(world.account.systemId());
    Fact.OfRoles roles = new Fact.OfRoles(world.account.id());
    assertThat(read(shop)).isEmpty();
    assertThat(read(modes)).isEqualTo(AccountModes.UNSET);
    assertThat(read(roles)).isNotNull();

    world.addShop(world.account, shop.domain());
    node().legacyModes().setByService(world.account.id(), LegacyMode.DENY);
    CustomRole role = new Staff(world).define("viewer", Scope.SETTINGS_READ).custom();

    assertThat(read(shop)).isPresent();
    assertThat(read(modes)).isEqualTo(new AccountModes(LegacyMode.DENY, LegacyMode.ALLOW));
    assertThat(read(roles).find(world.account.id(), role.ref())).contains(role);
  }

  @Test
  void aCredentialThatWasAbsentIsSeenOnceItIsAdded() {
    Membership member = Samples.membership(world.account, Samples.person(), Role.OWNER);
    Session session = Samples.session(member);
    Fact.OfSession asked = new Fact.OfSession(session.id());
    assertThat(read(asked)).isEmpty();

    node().sessions().add(session);

    assertThat(read(asked)).contains(session);
  }

  @Test
  void whatWasAbsentIsSeenOnceARowIsMovedThere() throws SQLException {
    Account other = new World(node()).account;
    Fact.OfAccountModes modes = new Fact.OfAccountModes(world.account.systemId());
    node().legacyModes().setByService(other.id(), LegacyMode.DENY);
    assertThat(read(modes)).isEqualTo(AccountModes.UNSET);

    execute(
        "UPDATE legacy_modes SET account_id = '%s' WHERE account_id = '%s'"
            .formatted(world.account.id().value(), other.id().value()));

    assertThat(read(modes)).isEqualTo(modes.in(node())).isNotEqualTo(AccountModes.UNSET);
  }

  @Test
  void aDamagedTokenDoesNotHoldUpTheUseOfAnother() throws SQLException {
    CliToken other = world.mint(world.logIn(world.join(Role.MEMBER)), null).token();
    execute(
        "UPDATE cli_tokens SET shops = 'no/domain' WHERE token_id = '" + other.id().value() + "'");
    TokenUse use = new TokenUse(Samples.NOW, Observed.NOTHING);

    node().cliTokens().recordUses(Map.of(other.id(), use, token.id(), use));

    assertThat(read(fact).orElseThrow().lastUsedAt()).isEqualTo(Samples.NOW);
  }

  @Test
  void aChangeThatCannotBeReadDropsEverything() throws SQLException {
    Optional<CliToken> first = read(fact);

    execute(
        "INSERT INTO access_changes (table_name, key1, key2) VALUES ('shops', 'no domain', '')");

    assertThat(read(fact)).isEqualTo(first).isNotSameAs(first);
  }

  boolean isRevoked() {
    return read(fact).orElseThrow().revokedAt() != null;
  }

  <T> T read(Fact<T> asked) {
    return read(node().facts(), asked);
  }

  static <T> T read(FactSource source, Fact<T> asked) {
    if (source instanceof FactReader remote) {
      return remote.read(Set.of(asked)).get(asked);
    }
    List<T> value = new ArrayList<>();
    ((LocalFacts) source).inOneRead(found -> value.add(found.get(asked)));
    return value.get(0);
  }

  static String revocationOf(CliToken token) {
    return "UPDATE cli_tokens SET revoked_at = 1 WHERE token_id = '" + token.id().value() + "'";
  }

  void execute(String sql) throws SQLException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** As another program would. */
  abstract Connection connect() throws SQLException;
}
