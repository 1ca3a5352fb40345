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
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Decisions on a store that is across a network. A decision that lacks a fact stops, and everything
 * that it expects by then is fetched in a read that it shares with others. Where the store
 * remembers a fact, the decision goes on with that, and its outcome is held until such a read has
 * confirmed it.
 */
final class BatchedDecisions implements Decisions {
  /** How many credentials are sure to be remembered. Twice as many may be. */
  static final int REMEMBERED = 25_000;

  /**
   * How often a decision asks again for what the store has put off. Each time it waits for a tick.
   */
  static final int RETRIES = 4;

  private final FactReader reader;
  private final SharedReads reads;
  private final Threads threads;
  private final Queue<Runnable> afterTick = new ConcurrentLinkedQueue<>();

  /** The keys that each credential leads to. They choose what is read, and decide nothing. */
  private final RecentlyUsed<Fact<?>, List<Fact<?>>> behind = new RecentlyUsed<>(REMEMBERED);

  BatchedDecisions(FactReader reader, Threads threads) {
    this.reader = reader;
    this.reads = new SharedReads(reader, threads.waiting());
    this.threads = threads;
  }

  @Override
  public <T> CompletableFuture<T> make(
      Function<Reads, T> decision, Executor home, Context context) {
    Batched<T> pending = new Batched<>(decision, home, context);
    pending.attempt();
    return pending.result();
  }

  @Override
  public void tick() {
    reads.tick();
    for (int due = afterTick.size(); due > 0; due--) {
      afterTick.remove().run();
    }
  }

  /** A value that a decision has used, and that no read has confirmed yet. */
  private record Assumed(Fact<?> fact, Object value) {
    boolean holdsIn(FactSource.Found found) {
      try {
        return found.get(fact) == value;
      } catch (RuntimeException unreadable) {
        return false; // The decision's next run meets it again.
      }
    }
  }

  private final class Batched<T> extends PendingDecision<T> {
    private final Executor home;
    private final Map<Fact<?>, FactSource.Found> fetched = new HashMap<>();
    private final List<Fact<?>> wanted = new ArrayList<>();
    private final List<Assumed> assumed = new ArrayList<>();

    /**
     * What the present run has said that it may need. They are worked out only if it lacks a fact.
     */
    private final List<Runnable> expectations = new ArrayList<>();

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
      V lastSeen = reader.lastSeen(fact);
      if (lastSeen != null) {
        assumed.add(new Assumed(fact, lastSeen));
        return lastSeen;
      }
      assumed.clear(); // They are fetched too, and the next run starts from what is found.
      expectations.forEach(Runnable::run);
      behind.get(fact).ifPresent(this::want);
      Runnable fetch = () -> fetch(this::goOnWith);
      throw stopFor(pause ? () -> afterTick.add(fetch) : fetch);
    }

    @Override
    public void expect(Supplier<List<Fact<?>>> facts) {
      expectations.add(() -> want(facts.get()));
    }

    @Override
    public void expectBehind(Fact<?> credential, Supplier<List<Fact<?>>> facts) {
      expectations.add(
          () -> {
            List<Fact<?>> keys = facts.get();
            if (want(keys)) {
              behind.put(credential, List.copyOf(keys));
            }
          });
    }

    @Override
    void resume() {
      home.execute(this::attempt);
    }

    /** Nothing follows from a run until a read has confirmed all that it assumed. */
    void attempt() {
      assumed.clear();
      expectations.clear();
      Runnable next = run();
      if (assumed.isEmpty()) {
        next.run();
        return;
      }
      fetch(
          found -> {
            if (allHoldIn(found)) {
              next.run();
            } else {
              goOnWith(found);
            }
          });
    }

    private boolean allHoldIn(FactSource.Found found) {
      for (Assumed each : assumed) {
        if (!each.holdsIn(found)) {
          return false;
        }
      }
      return true;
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
    private void fetch(Consumer<FactSource.Found> then) {
      reads
          .read(wanted)
          .whenCompleteAsync(
              (found, failure) -> {
                if (failure != null) {
                  result().completeExceptionally(failure);
                } else {
                  then.accept(found);
                }
              },
              home);
    }

    private void goOnWith(FactSource.Found found) {
      pause = retries < RETRIES && wanted.removeIf(found::putOff);
      retries += pause ? 1 : 0;
      wanted.forEach(fact -> fetched.put(fact, found));
      wanted.clear();
      attempt();
    }
  }
}
