package dev.storekey.adapters.sql;

import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.store.Store;
import io.micronaut.context.BeanContext;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Map;
import javax.sql.DataSource;

/** Hands the {@link Database} to Micronaut Data, and makes the store from its repositories. */
@Factory
@Requires(beans = Database.class)
public final class SqlBeans {

  /**
   * The properties that the application context needs for Micronaut Data to use the data source.
   */
  public static final Map<String, Object> PROPERTIES =
      Map.of("datasources.default.dialect", "ANSI");

  @Singleton
  @Named("default")
  DataSource dataSource(Database database) {
    return database.dataSource();
  }

  @Singleton
  Store store(Database database, Sql sql, BeanContext repositories) {
    return SqlStore.on(database, sql, repositories);
  }
}
