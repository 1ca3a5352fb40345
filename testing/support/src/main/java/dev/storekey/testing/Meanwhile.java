package dev.storekey.testing;

import dev.storekey.application.port.store.Store;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Decides a race: something else happens just before a use case's next call to a port. */
public final class Meanwhile {
  private final Map<String, Runnable> rivals = new ConcurrentHashMap<>();

  /** The port, to hand to a {@link World}. */
  public <T> T watching(Class<T> type, T port) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              Optional.ofNullable(rivals.remove(method.getName())).ifPresent(Runnable::run);
              try {
                return method.invoke(port, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            }));
  }

  /** Runs the rival once. If it throws, so does the call. */
  public void before(String method, Runnable rival) {
    rivals.put(method, rival);
  }

  public void failNext(String method) {
    before(
        method,
        () -> {
          throw Store.unavailable(new IOException("down"));
        });
  }
}
