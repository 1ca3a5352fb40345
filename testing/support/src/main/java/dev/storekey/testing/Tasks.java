package dev.storekey.testing;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Stream;

/** An executor whose tasks wait until the test runs them. */
public final class Tasks implements Executor {
  public final Queue<Runnable> waiting = new ArrayDeque<>();
  public boolean full;

  @Override
  public void execute(Runnable task) {
    if (full) {
      throw new RejectedExecutionException();
    }
    waiting.add(task);
  }

  /** Runs the tasks of all of these, and those that they add, until none is left. */
  public static void finish(Tasks... executors) {
    while (Stream.of(executors).anyMatch(each -> !each.waiting.isEmpty())) {
      for (Tasks each : executors) {
        for (Runnable task = each.waiting.poll(); task != null; task = each.waiting.poll()) {
          task.run();
        }
      }
    }
  }
}
