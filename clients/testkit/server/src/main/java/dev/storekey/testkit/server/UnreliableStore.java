package dev.storekey.testkit.server;

import dev.storekey.application.port.store.FactReader;
import dev.storekey.application.port.store.Store;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** A store whose every call can be made to wait, or to fail as in an outage. */
final class UnreliableStore {
  private UnreliableStore() {}

  static Store over(Store store, BooleanSupplier answers) {
    return wrap(Store.class, store, answers);
  }

  private static <T> T wrap(Class<T> type, Object target, BooleanSupplier answers) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              boolean usesStore =
                  (type == Store.class || type == FactReader.class)
                      ? Set.of("ping", "read").contains(method.getName())
                      : method.getDeclaringClass() != Object.class;
              if (usesStore && !answers.getAsBoolean()) {
                throw Store.unavailable(new IOException("The test has started an outage"));
              }
              try {
                Object result = method.invoke(target, arguments);
                if (type == Store.class && result instanceof FactReader reader) {
                  return wrap(FactReader.class, reader, answers);
                }
                boolean isPort = type == Store.class && method.getReturnType().isInterface();
                return isPort ? wrap(method.getReturnType(), result, answers) : result;
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            }));
  }
}
