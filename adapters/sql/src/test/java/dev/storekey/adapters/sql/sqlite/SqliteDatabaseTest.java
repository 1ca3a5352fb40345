package dev.storekey.adapters.sql.sqlite;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.storekey.adapters.sql.SqlStores;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.store.LocalFacts;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqliteDatabaseTest {
  private final Path file = SqlStores.newFile();
  @AutoClose private final SqliteDatabase database = SqlStores.sqlite(file);

  @Test
  void everyCommitIsSyncedToAFileThatOnlyItsOwnerReads() throws Exception {
    assertThat(ask("PRAGMA journal_mode")).isEqualTo("wal");
    assertThat(ask("PRAGMA synchronous")).isEqualTo("2");
    assertThat(file).isNotEmptyFile();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void aConnectionThatHasReadSeesALaterCommitOfAnother() {
    Store here = SqlStores.on(database);
    try (Store there = SqlStores.on(SqlStores.sqlite(file))) {
      Session session =
          Samples.session(Samples.membership(Samples.account(), Samples.person(), Role.OWNER));
      there.sessions().add(session);
      assertThat(here.sessions().find(session.id())).contains(session);

      there.sessions().end(session.id(), Samples.NOW);

      assertThat(here.sessions().find(session.id())).contains(session.endedAt(Samples.NOW));
    }
  }

  @Test
  void aWriteThatFailsHalfWayLeavesNothingAndTheNextOneWorks() {
    Store store = SqlStores.on(database);
    Account account = Samples.account();
    Membership ofNoAccount = Samples.membership(Samples.account(), Samples.person(), Role.OWNER);

    assertRefused(Reason.STORE_UNAVAILABLE, () -> store.accounts().create(account, ofNoAccount));

    assertThat(
            store
                .accounts()
                .create(account, Samples.membership(account, Samples.person(), Role.OWNER)))
        .isEqualTo(Accounts.Creation.CREATED);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void amongWritesThatShareACommitJustTheAcknowledgedOnesAreKept(boolean aStatementFails) {
    Store store = SqlStores.on(database);
    List<Account> accounts = Stream.generate(Samples::account).limit(48).toList();
    Membership ofNoAccount = Samples.membership(Samples.account(), Samples.person(), Role.OWNER);

    List<Boolean> acknowledged =
        Race.of(
            accounts.size(),
            i ->
                catchThrowableOfType(
                        Refusal.class,
                        () ->
                            store.together(
                                () -> {
                                  store
                                      .accounts()
                                      .create(
                                          accounts.get(i),
                                          aStatementFails && i % 12 == 0 ? ofNoAccount : null);
                                  if (i % 3 == 0) {
                                    throw Reason.NAME_TAKEN.because("After a write.");
                                  }
                                  return i;
                                }))
                    == null);

    assertThat(accounts.stream().map(account -> store.accounts().find(account.id()).isPresent()))
        .containsExactlyElementsOf(acknowledged);
    assertThat(Collections.frequency(acknowledged, true)).isEqualTo(32);
  }

  @Test
  void aTransactionThatTheDatabaseEndsByItselfIsRefusedWithItsCause() throws SQLException {
    Store store = SqlStores.on(database);
    try (Connection connection = database.dataSource().getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(
          "CREATE TRIGGER full BEFORE INSERT ON sessions BEGIN SELECT RAISE(ROLLBACK, 'no room'); END");
    }
    Session session =
        Samples.session(Samples.membership(Samples.account(), Samples.person(), Role.OWNER));

    assertThat(
            assertRefused(Reason.STORE_UNAVAILABLE, () -> store.sessions().add(session)).getCause())
        .hasMessageContaining("no room");
    assertThat(store.accounts().create(Samples.account(), null))
        .isEqualTo(Accounts.Creation.CREATED);
  }

  @Test
  void readsThatShareOneBeginningSeeEveryEarlierWriteAndHoldNothingAfterwards() {
    Store store = SqlStores.on(database);
    Session session =
        Samples.session(Samples.membership(Samples.account(), Samples.person(), Role.OWNER));
    List<Optional<Session>> seen = new ArrayList<>();
    Runnable read = () -> seen.add(store.sessions().find(session.id()));

    ((LocalFacts) store.facts()).inOneRead(any -> read.run());
    store.sessions().add(session);
    ((LocalFacts) store.facts()).inOneRead(any -> read.run());
    store.sessions().end(session.id(), Samples.NOW);
    read.run();

    assertThat(seen)
        .containsExactly(
            Optional.empty(), Optional.of(session), Optional.of(session.endedAt(Samples.NOW)));
  }

  @Test
  void aClosedStoreIsUnavailable() {
    Store store = SqlStores.on(database);
    store.close();

    assertRefused(Reason.STORE_UNAVAILABLE, store::ping);
    assertRefused(
        Reason.STORE_UNAVAILABLE, () -> store.sessions().end(new SessionId("s"), Samples.NOW));
  }

  @Test
  void aFileFromALaterReleaseIsNotOpened() throws Exception {
    ask(
        "INSERT INTO flyway_schema_history VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, '', '2030-01-01 00:00:00.000', 1, 1) RETURNING 1");

    assertThatThrownBy(() -> SqliteDatabase.open(file)).hasMessageContaining("later release");
  }

  private String ask(String query) throws SQLException {
    try (Connection connection = database.dataSource().getConnection();
        Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(query)) {
      assertThat(result.next()).isTrue();
      return result.getString(1);
    }
  }
}
