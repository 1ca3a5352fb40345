package dev.storekey.application.authentication.decisions;

import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.FactReader;
import dev.storekey.application.port.store.FactSource;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.shared.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Joins the reads of concurrent requests into batches. A request joins only a batch that has not
 * been sent, so it sees every write that returned before it asked.
 *
 * <p>No timer holds a batch back. It is sent at once, unless others are under way: it then gathers
 * requests until one of those returns, or until it is full. Each batch under way has one thread.
 */
final class SharedReads {

  /** A read that is this old no longer holds back the next. */
  static final int SLOW_TICKS = 2;

  /** While a batch has been waiting this long to be sent, new requests are refused at once. */
  static final int BACKED_UP_TICKS = 10;

  /** A batch that is this old is refused, so that its requests have their 503 in three seconds. */
  static final int DEADLINE_TICKS = 25;

  /** How many requests may wait for their batch to be sent. */
  static final int MAX_WAITING = 4096;

  private final FactReader reader;
  private final Executor threads;
  private final Deque<Batch> unsent = new ArrayDeque<>();
  private final List<Batch> sent = new ArrayList<>();
  private int waiting;
  private boolean senderStarting;
  private long ticks;

  private static final class Batch {
    final Set<Fact<?>> facts = new HashSet<>();
    final CompletableFuture<FactSource.Found> found = new CompletableFuture<>();
    final long begunAt;
    int requests;

    Batch(long begunAt) {
      this.begunAt = begunAt;
    }
  }

  SharedReads(FactReader reader, Executor threads) {
    this.reader = reader;
    this.threads = threads;
  }

  CompletableFuture<FactSource.Found> read(List<Fact<?>> facts) {
    Batch joined = join(facts);
    if (joined == null) {
      return CompletableFuture.failedFuture(
          unavailable("Too many reads are waiting for the store"));
    }
    startSenderIfDue();
    return joined.found;
  }

  /** Call it every {@link Decisions#TICK}. */
  void tick() {
    takeOverdue()
        .forEach(
            batch ->
                batch.found.completeExceptionally(
                    unavailable("A read of the store took too long")));
    startSenderIfDue();
  }

  /** Null if the store is too far behind. */
  private synchronized @Nullable Batch join(List<Fact<?>> facts) {
    if (waiting == MAX_WAITING
        || (!unsent.isEmpty() && ageOf(unsent.getFirst()) >= BACKED_UP_TICKS)) {
      return null;
    }
    Batch batch = unsent.peekLast();
    if (batch == null || batch.facts.size() + facts.size() > reader.maxFacts()) {
      batch = new Batch(ticks);
      unsent.addLast(batch);
    }
    batch.facts.addAll(facts);
    batch.requests++;
    waiting++;
    return batch;
  }

  private synchronized List<Batch> takeOverdue() {
    ticks++;
    List<Batch> overdue = new ArrayList<>(sent);
    overdue.removeIf(batch -> ageOf(batch) < DEADLINE_TICKS);
    while (!unsent.isEmpty() && ageOf(unsent.getFirst()) >= DEADLINE_TICKS) {
      overdue.add(takeOldest());
    }
    return overdue;
  }

  /** The sender takes its batch only once it runs, so that requests can join until then. */
  private void startSenderIfDue() {
    synchronized (this) {
      if (senderStarting || !isDue()) {
        return;
      }
      senderStarting = true;
    }
    try {
      threads.execute(this::send);
    } catch (RejectedExecutionException e) {
      synchronized (this) {
        senderStarting = false; // The next request or tick tries again.
      }
    }
  }

  private void send() {
    for (Batch batch = nextAfter(null); batch != null; batch = nextAfter(batch)) {
      startSenderIfDue();
      try {
        batch.found.complete(reader.read(batch.facts));
      } catch (RuntimeException | Error e) {
        batch.found.completeExceptionally(e);
      }
    }
  }

  /** The batch that a sender is to send next, if any. {@code done} is null if it has just begun. */
  private synchronized @Nullable Batch nextAfter(@Nullable Batch done) {
    if (done == null) {
      senderStarting = false;
    } else {
      sent.remove(done);
    }
    if (!isDue()) {
      return null;
    }
    Batch next = takeOldest();
    sent.add(next);
    return next;
  }

  private Batch takeOldest() {
    Batch oldest = unsent.removeFirst();
    waiting -= oldest.requests;
    return oldest;
  }

  /** Whether the oldest unsent batch should go now. It is full if there is another behind it. */
  private boolean isDue() {
    int prompt = 0;
    for (Batch batch : sent) {
      prompt += ageOf(batch) < SLOW_TICKS ? 1 : 0;
    }
    return sent.size() < reader.maxReads()
        && unsent.size() > (prompt < reader.maxPartlyFullReads() ? 0 : 1);
  }

  private long ageOf(Batch batch) {
    return ticks - batch.begunAt;
  }

  private static Refusal unavailable(String why) {
    return Store.unavailable(new TimeoutException(why));
  }
}
