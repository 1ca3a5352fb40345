package dev.storekey.application.authentication.decisions;

import dev.storekey.application.authentication.Reads;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;

/** Gives each decision a thread, on which it makes its own round trips to the store. */
record BlockingDecisions(Executor threads) implements Decisions {
  @Override
  public <T> CompletableFuture<T> make(
      Function<Reads, T> decision, Executor home, Context context) {
    return CompletableFuture.supplyAsync(
        () -> context.within(() -> decision.apply(Reads.DIRECT)), threads);
  }
}
