package dev.storekey.adapters.sql.facts;

import dev.storekey.adapters.sql.jdbc.Queries;
import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.FactSource;
import dev.storekey.application.port.store.LocalFacts;
import java.util.function.Consumer;

/** The embedded store's facts: a statement for each, all in one read transaction. */
public record SqliteFacts(Sql sql) implements LocalFacts, FactSource.Found {
  @Override
  public void inOneRead(Consumer<Found> reads) {
    sql.inOneRead(() -> reads.accept(this));
  }

  @Override
  public <T> T get(Fact<T> fact) {
    FactQuery<?, T> query = FactQuery.of(fact);
    String[] key = query.keyOf(fact).toArray(String[]::new);
    return sql.onAnyConnection(
        connection -> query.value().decode(Queries.text(connection, query.query(), key)));
  }
}
