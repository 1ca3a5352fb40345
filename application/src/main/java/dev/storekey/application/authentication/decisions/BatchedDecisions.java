package dev.storekey.application.authentication.decisions;

import dev.storekey.application.authentication.Reads;
import dev.storekey.application.concurrent.RecentlyUsed;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.FactReader;
import dev.storekey.application.port.store.FactSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Decisions on a store that is across a network. A decision that lacks a fact stops, and everything
 * that it expects by then is fetched in a read that it shares with others.
 */
final class BatchedDecisions implements Decisions {
  /** How many credentials are sure to be remembered. Twice as many may be. */
  static final int REMEMBERED = 25_000;

  /**
   * How often a decision asks again for what the store has put off. Each time it waits for a tick.
   */
  static final int RETRIES = 4;

  private final SharedReads reads;
  private final Threads threads;
  private final Queue<Runnable> afterTick = new ConcurrentLinkedQueue<>();

  /** The keys that each credential leads to. They choose what is read, and decide nothing. */
  private final RecentlyUsed<Fact<?>, List<Fact<?>>> behind = new RecentlyUsed<>(REMEMBERED);

  BatchedDecisions(FactReader reader, Threads threads) {
    this.reads = new SharedReads(reader, threads.waiting());
    this.threads = threads;
  }

  @Override
  public <T> CompletableFuture<T> make(
      Function<Reads, T> decision, Executor home, Context context) {
    Batched<T> pending = new Batched<>(decision, home, context);
    pending.run().run();
    return pending.result();
  }

  @Override
  public void tick() {
    reads.tick();
    for (int due = afterTick.size(); due > 0; due--) {
      afterTick.remove().run();
    }
  }

  private final class Batched<T> extends PendingDecision<T> {
    private final Executor home;
    private final Map<Fact<?>, FactSource.Found> fetched = new HashMap<>();
    private final List<Fact<?>> wanted = new ArrayList<>();

    private int retries;
    private boolean pause;

    Batched(Function<Reads, T> decision, Executor home, Context context) {
      super(decision, context, threads);
      this.home = home;
    }

    @Override
    public <V> V get(Fact<V> fact) {
      FactSource.Found found = fetched.get(fact);
      if (found != null) {
        return found.get(fact);
      }
      wanted.add(fact);
      behind.get(fact).ifPresent(this::want);
      throw stopFor(pause ? () -> afterTick.add(this::fetch) : this::fetch);
    }

    @Override
    public void expect(Supplier<List<Fact<?>>> facts) {
      want(facts.get());
    }

    @Override
    public void expectBehind(Fact<?> credential, Supplier<List<Fact<?>>> facts) {
      List<Fact<?>> keys = facts.get();
      if (want(keys)) {
        behind.put(credential, List.copyOf(keys));
      }
    }

    @Override
    void resume() {
      home.execute(() -> run().run());
    }

    /** False if they have all been fetched already. */
    private boolean want(List<Fact<?>> facts) {
      int before = wanted.size();
      for (Fact<?> fact : facts) {
        if (!fetched.containsKey(fact)) {
          wanted.add(fact);
        }
      }
      return wanted.size() > before;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Either outcome is passed on.
    private void fetch() {
      reads
          .read(wanted)
          .whenCompleteAsync(
              (found, failure) -> {
                if (failure != null) {
                  result().completeExceptionally(failure);
                  return;
                }
                pause = retries < RETRIES && wanted.removeIf(found::putOff);
                retries += pause ? 1 : 0;
                wanted.forEach(fact -> fetched.put(fact, found));
                wanted.clear();
                run().run();
              },
              home);
    }
  }
}
