package dev.storekey.adapters.sql;

import dev.storekey.adapters.sql.jdbc.Database;
import dev.storekey.domain.audit.Urgency;
import dev.storekey.domain.shared.AccountId;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.sql.DataSource;

/** A database that records the queries made of it, and counts the rows that they return. */
final class WatchedDatabase implements Database {
  private static final Set<Class<?>> WATCHED =
      Set.of(Connection.class, PreparedStatement.class, ResultSet.class);

  final List<String> queries = new CopyOnWriteArrayList<>();
  final AtomicLong rowsRead = new AtomicLong();

  /** Runs once the database has answered, and before the answer is read. */
  final AtomicReference<Runnable> afterNextQuery = new AtomicReference<>();

  private final Database real;

  WatchedDatabase(Database real) {
    this.real = real;
  }

  @Override
  public DataSource dataSource() {
    return (DataSource) watched(DataSource.class, real.dataSource());
  }

  @Override
  public boolean hasTenantSchemas() {
    return real.hasTenantSchemas();
  }

  @Override
  public boolean isLocal() {
    return real.isLocal();
  }

  @Override
  public int connectionsForChecks() {
    return real.connectionsForChecks();
  }

  @Override
  public <T> T admit(AccountId account, Urgency urgency, Supplier<T> write) {
    return real.admit(account, urgency, write);
  }

  @Override
  public <T> T write(Supplier<T> change, Transactions transactions) {
    return real.write(change, transactions);
  }

  @Override
  public void close() {
    real.close();
  }

  private Object watched(Class<?> type, Object target) {
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          Object result;
          try {
            result = method.invoke(target, arguments);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
          if (method.getName().equals("executeQuery")) {
            Optional.ofNullable(afterNextQuery.getAndSet(null)).ifPresent(Runnable::run);
          }
          if (method.getName().equals("prepareStatement")) {
            queries.add((String) arguments[0]);
          } else if (method.getName().equals("next") && result.equals(true)) {
            rowsRead.incrementAndGet();
          }
          return result != null && WATCHED.contains(method.getReturnType())
              ? watched(method.getReturnType(), result)
              : result;
        });
  }
}
