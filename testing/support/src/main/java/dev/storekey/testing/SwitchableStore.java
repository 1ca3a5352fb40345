package dev.storekey.testing;

import dev.storekey.application.port.store.Store;
import java.lang.reflect.Proxy;
import java.util.concurrent.Callable;

/** A store that sends each call to whichever of several stores is chosen at the time. */
public final class SwitchableStore {
  public final Store store = forwarding(Store.class, () -> this.chosen);
  private volatile Store chosen;

  public SwitchableStore(Store first) {
    chosen = first;
  }

  public void switchTo(Store next) {
    chosen = next;
  }

  /** The ports that the store hands out forward their calls too. */
  private static <T> T forwarding(Class<T> type, Callable<?> target) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                type == Store.class && arguments == null && isPort(method.getReturnType())
                    ? forwarding(method.getReturnType(), () -> method.invoke(target.call()))
                    : method.invoke(target.call(), arguments)));
  }

  private static boolean isPort(Class<?> type) {
    return type.isInterface() && !type.isSealed();
  }
}
