package dev.storekey.bootstrap.faults;

import dev.storekey.bootstrap.harness.Node;
import dev.storekey.testing.host.Child;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Writers and checkers, each on a thread of its own, until it is closed. */
final class Load implements AutoCloseable {
  private static final int WRITERS = 4;
  private static final int CHECKERS_PER_NODE = 2;

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<CompletableFuture<Void>> workers = new ArrayList<>();
  private final AtomicInteger rounds = new AtomicInteger();
  private volatile boolean closed;

  Load(Observer observer, Writes writes, Random seeds) {
    for (int i = 0; i < WRITERS; i++) {
      repeat(
          seeds,
          random -> {
            writes.round(random).forEach(this::attempt);
            rounds.incrementAndGet();
          });
    }
    for (Node node : observer.nodes) {
      for (int i = 0; i < CHECKERS_PER_NODE; i++) {
        repeat(
            seeds,
            random -> {
              List<Observer.Credential> recent = observer.newest(200);
              if (!recent.isEmpty()) {
                observer.check(Run.pick(random, recent), node);
              }
              Run.pause(5);
            });
      }
    }
  }

  /** Adds a worker. */
  void repeat(Random seeds, Consumer<Random> work) {
    Random random = new Random(seeds.nextLong());
    workers.add(
        CompletableFuture.runAsync(
            () -> {
              while (!closed) {
                attempt(() -> work.accept(random));
              }
            },
            threads));
  }

  /** Waits until the writers have been through this many more rounds. */
  void awaitRounds(int more) {
    int target = rounds.get() + more;
    await("the writers", () -> rounds.get() >= target);
  }

  /** Fails at once if a worker has. */
  void await(String what, BooleanSupplier condition) {
    Child.await(
        what,
        () -> {
          workers.forEach(worker -> worker.getNow(null));
          return condition.getAsBoolean();
        });
  }

  @Override
  public void close() {
    closed = true;
    threads.shutdown();
    workers.forEach(CompletableFuture::join);
  }

  private void attempt(Runnable step) {
    try {
      if (!closed) {
        step.run();
        Run.pause(Run.size(10, 0)); // The short run shares the machine with other tests.
      }
    } catch (Observer.Unacknowledged e) {
      Run.pause(10);
    }
  }
}
