package dev.storekey.bootstrap.faults;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.bootstrap.harness.Routes;
import dev.storekey.bootstrap.harness.Shared;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A tenant who signs in, makes a token, checks it, opens the editor and revokes the token, over and
 * over.
 */
final class QuietTenant implements AutoCloseable {
  private final Node node;
  private final Merchant merchant;
  private final AtomicInteger rounds = new AtomicInteger();
  private final AtomicLong slowest = new AtomicLong();
  private final CompletableFuture<Void> working;
  private volatile boolean stopped;

  QuietTenant(Node node) {
    this.node = node;
    merchant = new Merchant(node, Shared.ISSUER);
    String owner = merchant.join("OWNER");
    working =
        CompletableFuture.runAsync(
            () -> {
              while (!stopped) {
                round(owner);
                Run.pause(50);
              }
            },
            work -> new Thread(work, "quiet-tenant").start());
  }

  /**
   * Waits for a whole round that begins after this call, and throws if any request so far has
   * failed.
   */
  void goesOn() {
    int wanted = rounds.get() + 2;
    while (rounds.get() < wanted && !working.isDone()) {
      Run.pause(10);
    }
    working.getNow(null);
  }

  /** The longest that a round has taken since this was last asked. */
  long slowestMillis() {
    return slowest.getAndSet(0);
  }

  int rounds() {
    return rounds.get();
  }

  @Override
  public void close() {
    stopped = true;
    working.join();
  }

  private void round(String owner) {
    long began = System.nanoTime();
    Client session = merchant.sessionOf(owner);
    Client token = Merchant.mint(session);
    String check = Routes.CHECK + "?scope=settings:read&shop=" + merchant.shop;
    token.get(check).is(200);
    node.anyone()
        .with("Cookie", "__sft_session=" + session.credential())
        .get("/editor?shop=" + merchant.shop)
        .is(200);
    session.delete(Routes.TOKENS + "/" + Merchant.idOf(token)).is(204);
    token.get(check).isRefused(401, "credential_revoked");
    slowest.accumulateAndGet((System.nanoTime() - began) / 1_000_000, Math::max);
    rounds.incrementAndGet();
  }
}
