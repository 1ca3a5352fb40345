package com.example.orders;

import dev.storekey.client.micronaut.RequiresScopes;
import io.micronaut.core.propagation.PropagatedContext;
import io.micronaut.data.connection.annotation.Connectable;
import io.micronaut.data.exceptions.DataAccessException;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.jdbc.runtime.JdbcOperations;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Error;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import io.micronaut.transaction.TransactionOperations;
import io.micronaut.transaction.annotation.Transactional;
import jakarta.annotation.PreDestroy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** For {@link TenantsTest}: other ways to reach the orders. Each gives the items that it finds. */
@Controller("/ways")
@ExecuteOn(TaskExecutors.BLOCKING)
class OtherWays {
  @JdbcRepository(dialect = Dialect.POSTGRES)
  interface Streams extends GenericRepository<Order, UUID> {
    Stream<String> findItem();
  }

  private final Orders orders;
  private final Streams streams;
  private final JdbcOperations jdbc;
  private final TransactionOperations<Connection> transactions;
  private final ExecutorService ownThread = Executors.newSingleThreadExecutor();

  OtherWays(
      Orders orders,
      Streams streams,
      JdbcOperations jdbc,
      TransactionOperations<Connection> transactions) {
    this.orders = orders;
    this.streams = streams;
    this.jdbc = jdbc;
    this.transactions = transactions;
  }

  @Get("/repository")
  @RequiresScopes
  List<String> repository() {
    return orders.findAll().stream().map(Order::item).toList();
  }

  @Get("/transaction")
  @RequiresScopes
  @Transactional
  List<String> transaction() {
    return repository();
  }

  @Get("/sql")
  @RequiresScopes
  @Transactional
  List<String> sql() {
    return jdbc.prepareStatement("SELECT item FROM orders", OtherWays::itemsOf);
  }

  @Get("/stream")
  @Secured(SecurityRule.IS_ANONYMOUS)
  @Transactional
  List<String> stream() {
    try (Stream<String> items = streams.findItem()) {
      return items.toList();
    }
  }

  @Get("/stream-on-a-connection")
  @RequiresScopes
  @Connectable
  List<String> streamOnAConnection() {
    try (Stream<String> items = streams.findItem()) {
      return items.toList();
    }
  }

  @Get("/own-thread")
  @RequiresScopes
  CompletableFuture<List<String>> ownThread() {
    Supplier<List<String>> query = this::repository;
    return CompletableFuture.supplyAsync(PropagatedContext.wrapCurrent(query), ownThread);
  }

  @Get("/own-thread-unwrapped")
  @RequiresScopes
  CompletableFuture<List<String>> unwrapped() {
    return CompletableFuture.supplyAsync(this::repository, ownThread);
  }

  @Get("/unguarded")
  @Secured(SecurityRule.IS_ANONYMOUS)
  List<String> unguarded() {
    return repository();
  }

  @Get("/bare-connection")
  @RequiresScopes
  List<String> bareConnection() {
    return transactions.executeRead(
        status -> {
          try (PreparedStatement select =
              status.getConnection().prepareStatement("SELECT item FROM orders")) {
            return itemsOf(select);
          }
        });
  }

  @Get("/rolled-back")
  @RequiresScopes
  @Transactional
  void rolledBack() {
    orders.save(new Order(UUID.randomUUID(), "", "rolled back", ""));
    throw new IllegalStateException("On purpose");
  }

  /** Micronaut's own reply leaves out the cause, which is what the tests look for. */
  @Error
  HttpResponse<String> failed(RuntimeException failure) {
    return HttpResponse.serverError(failure.getMessage());
  }

  @Error(global = true)
  HttpResponse<String> failedOnAnyRoute(DataAccessException failure) {
    return failed(failure);
  }

  @PreDestroy
  void stop() {
    ownThread.shutdown();
  }

  private static List<String> itemsOf(PreparedStatement select) throws SQLException {
    List<String> items = new ArrayList<>();
    for (ResultSet rows = select.executeQuery(); rows.next(); ) {
      items.add(rows.getString(1));
    }
    return items;
  }
}
