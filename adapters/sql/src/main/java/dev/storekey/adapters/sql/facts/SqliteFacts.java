package dev.storekey.adapters.sql.facts;

import dev.storekey.adapters.sql.query.Sql;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.FactSource;
import dev.storekey.application.port.store.LocalFacts;
import dev.storekey.application.port.store.Store;
import java.util.function.Consumer;

/** The embedded store's facts: its own ports, in one read transaction. */
public record SqliteFacts(Sql sql, Store store) implements LocalFacts, FactSource.Found {
  @Override
  public void inOneRead(Consumer<Found> reads) {
    sql.inOneRead(() -> reads.accept(this));
  }

  @Override
  public <T> T get(Fact<T> fact) {
    return fact.in(store);
  }
}
