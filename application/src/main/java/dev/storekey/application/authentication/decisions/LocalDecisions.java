package dev.storekey.application.authentication.decisions;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.authentication.Reads;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.FactSource;
import dev.storekey.application.port.store.LocalFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decisions on a store that can be read without waiting. Those that reach a thread together are
 * made in one read of the store, which begins after they have all arrived.
 */
final class LocalDecisions implements Decisions {
  private final LocalFacts facts;
  private final Threads threads;
  private final Map<Executor, Batch> batches = new ConcurrentHashMap<>();

  LocalDecisions(LocalFacts facts, Threads threads) {
    this.facts = facts;
    this.threads = threads;
  }

  @Override
  public <T> CompletableFuture<T> make(
      Function<Reads, T> decision, Executor home, Context context) {
    return make(decision, batches.computeIfAbsent(home, Batch::new), context);
  }

  /** In a read of its own, since the callers that block have no thread in common. */
  @Override
  public <T> T await(Function<Reads, T> decision) {
    return PendingDecision.outcomeOf(make(decision, new Batch(Runnable::run), Supplier::get));
  }

  private <T> CompletableFuture<T> make(Function<Reads, T> decision, Batch batch, Context context) {
    PendingDecision<T> pending =
        new PendingDecision<>(decision, context, threads) {
          @Override
          void resume() {
            batch.add(this);
          }

          @Override
          public <V> V get(Fact<V> fact) {
            return requireNonNull(batch.view).get(fact);
          }
        };
    pending.resume();
    return pending.result();
  }

  private final class Batch {
    private final Executor home;
    private List<PendingDecision<?>> waiting = new ArrayList<>();

    /** Set while its decisions run, which is on its home thread. */
    private FactSource.@Nullable Found view;

    Batch(Executor home) {
      this.home = home;
    }

    /** An event loop runs the task only after it has read from every connection that is ready. */
    void add(PendingDecision<?> decision) {
      boolean first;
      synchronized (this) {
        first = waiting.isEmpty();
        waiting.add(decision);
      }
      if (first) {
        home.execute(this::decide);
      }
    }

    private synchronized List<PendingDecision<?>> take() {
      List<PendingDecision<?>> taken = waiting;
      waiting = new ArrayList<>();
      return taken;
    }

    /** Results are given only after the read, so that nothing which follows them runs inside it. */
    private void decide() {
      List<PendingDecision<?>> decisions = take();
      List<Runnable> next = new ArrayList<>(decisions.size());
      try {
        facts.inOneRead(
            found -> {
              view = found;
              decisions.forEach(decision -> next.add(decision.run()));
            });
      } catch (RuntimeException | Error e) {
        decisions.forEach(decision -> decision.result().completeExceptionally(e));
        return;
      } finally {
        view = null;
      }
      next.forEach(Runnable::run);
    }
  }
}
