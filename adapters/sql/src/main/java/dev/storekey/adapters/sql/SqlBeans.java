package dev.storekey.adapters.sql;

import dev.storekey.adapters.sql.jdbc.Database;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Map;
import javax.sql.DataSource;

/** Hands the {@link Database} to Micronaut Data. */
@Factory
@Requires(beans = Database.class)
public final class SqlBeans {

  /** The properties that the application context needs for Micronaut Data to use the bean below. */
  public static final Map<String, Object> PROPERTIES =
      Map.of("datasources.default.dialect", "ANSI");

  @Singleton
  @Named("default")
  DataSource dataSource(Database database) {
    return database.dataSource();
  }
}
