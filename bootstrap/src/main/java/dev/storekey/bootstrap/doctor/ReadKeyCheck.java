package dev.storekey.bootstrap.doctor;

import dev.storekey.adapters.dynamodb.DynamoStore;
import dev.storekey.adapters.sql.postgres.PostgresInspection;
import dev.storekey.adapters.sql.sqlite.SqliteDatabase;
import dev.storekey.bootstrap.settings.StorageSettings;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.legacy.ReadKeyUse;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.context.BeanContext;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.List;

/** Names the imported keys that were seen to write and now may only read. It changes nothing. */
record ReadKeyCheck(StorageSettings store, BeanContext clients, Report report) {
  private static final String SUBJECT = "Legacy keys";

  void run() {
    try {
      ReadKeyUse.writesAmong(uses()).forEach(use -> report.note(SUBJECT, describe(use)));
    } catch (SQLException | Refusal e) {
      report.fail(SUBJECT, store.setting(), e);
    }
  }

  private List<ReadKeyUse> uses() throws SQLException {
    if (store instanceof StorageSettings.Embedded embedded) {
      return Files.exists(embedded.file())
          ? SqliteDatabase.readKeyUses(embedded.file())
          : List.of();
    }
    return store instanceof StorageSettings.Postgres postgres
        ? PostgresInspection.readKeyUses(postgres.address())
        : clients.getBean(DynamoStore.class).readKeyUses();
  }

  private static String describe(ReadKeyUse use) {
    return "the read key %s (%s) of the account %s was seen to use %s, which it does not hold. If it should, set its scope to read_write."
        .formatted(
            use.key().value(),
            use.name(),
            use.account().value(),
            String.join(", ", Scope.namesOf(use.scopes())));
  }
}
