package dev.storekey.adapters.sql.legacy;

import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.ReadKeyUse;
import dev.storekey.domain.shared.AccountId;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Reads what {@code read} keys were used for, from tables that may not be migrated yet. */
public final class ReadKeyUses {
  private static final String USES =
      """
      SELECT DISTINCT a.account_id, k.key_id, k.name, u.scopes
      FROM legacy_keys k
      JOIN accounts a ON a.system_account_id = k.system_account_id
      JOIN legacy_uses u ON u.system_account_id = k.system_account_id AND u.key_id = k.key_id
      WHERE k.scope = 'READ'
      """;

  private ReadKeyUses() {}

  public static List<ReadKeyUse> in(Connection connection) throws SQLException {
    List<ReadKeyUse> uses = new ArrayList<>();
    if (Queries.hasTable(connection, "legacy_uses")) {
      try (PreparedStatement statement = connection.prepareStatement(USES);
          ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          uses.add(
              new ReadKeyUse(
                  new AccountId(rows.getString("account_id")),
                  new LegacyKeyId(rows.getString("key_id")),
                  rows.getString("name"),
                  Scope.named(Columns.words(rows.getString("scopes")))));
        }
      }
    }
    return uses;
  }
}
