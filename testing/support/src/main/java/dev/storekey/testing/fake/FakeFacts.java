package dev.storekey.testing.fake;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.store.Fact;
import dev.storekey.application.port.store.FactReader;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.account.CustomRole;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Reads facts through a store's ports, and records each read as one round trip. */
public final class FakeFacts implements FactReader {
  public final List<Set<Fact<?>>> reads = new CopyOnWriteArrayList<>();
  public final Set<Fact<?>> damaged = new HashSet<>();

  public final Set<Fact<?>> throttled = new HashSet<>();

  /** Runs while a read is under way, after its values have been taken. */
  public Runnable meanwhile = () -> {};

  /** Whether it keeps what it has read, as PostgreSQL's does. */
  public boolean remembers;

  private final Map<Fact<?>, Object> seen = new ConcurrentHashMap<>();

  private final Store store;
  private final int maxFacts;
  private final int maxReads;

  public FakeFacts(Store store, int maxFacts, int maxReads) {
    this.store = store;
    this.maxFacts = maxFacts;
    this.maxReads = maxReads;
  }

  /** What the fact's own port says. */
  public static Object valueIn(Store store, Fact<?> fact) {
    if (fact instanceof Fact.OfRoles roles) {
      AccountRoles all = store.customRoles().of(roles.account());
      return (CustomRole.Source) (account, role) -> all.find(role);
    }
    return fact.in(store);
  }

  @Override
  public Found read(Set<Fact<?>> facts) {
    reads.add(Set.copyOf(facts));
    Map<Fact<?>, Object> values = new HashMap<>();
    facts.forEach(
        fact ->
            values.put(
                fact,
                seen.merge(fact, valueIn(store, fact), (old, now) -> old.equals(now) ? old : now)));
    meanwhile.run();
    Set<Fact<?>> unread = Set.copyOf(throttled);
    return new Found() {
      @Override
      public boolean putOff(Fact<?> fact) {
        return unread.contains(fact);
      }

      @Override
      @SuppressWarnings("unchecked")
      public <T> T get(Fact<T> fact) {
        if (damaged.contains(fact) || unread.contains(fact)) {
          throw Store.unavailable(new IOException("damaged"));
        }
        return (T) requireNonNull(values.get(fact), "It was not asked for");
      }
    };
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T> @Nullable T lastSeen(Fact<T> fact) {
    return remembers ? (T) seen.get(fact) : null;
  }

  @Override
  public int maxFacts() {
    return maxFacts;
  }

  @Override
  public int maxReads() {
    return maxReads;
  }

  @Override
  public int maxPartlyFullReads() {
    return 2;
  }
}
