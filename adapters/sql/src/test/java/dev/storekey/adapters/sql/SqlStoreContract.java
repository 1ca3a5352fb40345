package dev.storekey.adapters.sql;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.adapters.sql.settings.VersionRows;
import dev.storekey.application.audit.ChainedJournal;
import dev.storekey.application.audit.Journal;
import dev.storekey.application.settings.ImportHistory;
import dev.storekey.domain.access.Author;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.contract.StoreContract;
import dev.storekey.testing.contract.ports.SweepingContract;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

/** What both SQL databases must pass, beyond what every store must. */
public interface SqlStoreContract extends StoreContract, SweepingContract {

  Database database();

  /** How the database says that it would run the query, or ran it. */
  String planOf(String query) throws SQLException;

  @Override
  default void erase(AccountId account, long seq) {
    try (Connection connection = database().dataSource().getConnection();
        PreparedStatement delete =
            connection.prepareStatement(
                "DELETE FROM audit_events WHERE account_id = ? AND seq = ?")) {
      delete.setString(1, account.value());
      delete.setLong(2, seq);
      assertThat(delete.executeUpdate()).isOne();
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }

  default String linesOf(String query, int column) throws SQLException {
    StringJoiner lines = new StringJoiner("\n");
    try (Connection connection = database().dataSource().getConnection();
        Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(query)) {
      while (result.next()) {
        lines.add(result.getString(column));
      }
    }
    return lines.toString();
  }

  @Test
  default void aChangeWhoseEventCannotBeRecordedIsNotMade() {
    Account account = Samples.account();
    Journal journal =
        new ChainedJournal(
            store(),
            message -> {
              throw Reason.INTERNAL_ERROR.because("No key.");
            },
            event -> {});
    AuditEvent event =
        AuditEvent.byService(account.id(), Action.ACCOUNT_PROVISIONED, "x", Samples.NOW);

    assertRefused(
        Reason.INTERNAL_ERROR,
        () -> journal.recordAlways(event, () -> store().accounts().create(account, null)));

    assertThat(store().accounts().find(account.id())).isEmpty();
  }

  @Test
  default void theHeadOfALongHistoryIsOneStepIntoTheIndex() throws SQLException {
    World world = new World(store());
    ImportHistory.OldVersion old =
        new ImportHistory.OldVersion(SettingsJson.EMPTY, Author.SystemWriter.INSTANCE, Samples.NOW);
    world
        .the(ImportHistory.class)
        .into(
            world.operator,
            world.account.id(),
            world.shop,
            new ImportHistory.Batch(Collections.nCopies(10_000, old), 0));
    String shop = store().shops().find(world.shop).orElseThrow().id().value();

    String schema =
        database().hasTenantSchemas() ? world.account.tenant().schema().value() + "." : "";
    String plan =
        planOf(
            VersionRows.HEAD
                .replace("FROM ", "FROM " + schema)
                .replace(":owner", "'" + world.account.systemId().value() + "'")
                .replace(":shop", "'" + shop + "'")
                .replace(":target", "'live'"));

    assertThat(plan)
        .containsPattern("SEARCH .* USING INDEX|Index Scan Backward .* rows=1[ .]")
        .doesNotContain("TEMP B-TREE", "Sort");
  }
}
