package dev.storekey.application.authentication;

import dev.storekey.application.port.common.Examination;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.shared.Secret;
import java.util.function.Function;

/**
 * Reads each fact at once, on the calling thread, and so never stops a decision. It is for callers
 * that may block.
 */
public class DirectReads implements Reads {
  private final Store store;

  public DirectReads(Store store) {
    this.store = store;
  }

  @Override
  public <T> T get(Fact<T> fact) {
    return fact.in(store);
  }

  @Override
  public <T> T examine(
      Object examiner, Secret credential, Function<Secret, Examination<T>> examination) {
    return examination.apply(credential).finish();
  }

  @Override
  public void afterwards(Runnable effect) {
    effect.run();
  }
}
