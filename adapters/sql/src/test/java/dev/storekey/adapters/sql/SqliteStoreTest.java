package dev.storekey.adapters.sql;

import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.application.port.store.Store;
import java.sql.SQLException;
import net.jqwik.api.PropertyDefaults;

@PropertyDefaults(tries = 15)
class SqliteStoreTest implements SqlStoreContract {
  private static final Database DATABASE = SqlStores.sqlite(SqlStores.newFile());
  private static final Store STORE = SqlStores.on(DATABASE);
  private static final Store OTHER_NODE = SqlStores.on(DATABASE);

  @Override
  public Store store() {
    return STORE;
  }

  @Override
  public Store otherNode() {
    return OTHER_NODE;
  }

  @Override
  public Database database() {
    return DATABASE;
  }

  @Override
  public String planOf(String query) throws SQLException {
    return linesOf("EXPLAIN QUERY PLAN " + query, 4);
  }
}
