package dev.storekey.adapters.sql.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.audit.Urgency;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.testing.Teams;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class AccountWritersTest {
  private static final AccountId ACME = new AccountId("acme");

  private final AccountWriters writers = new AccountWriters();

  @Test
  void anAccountsWritersTakeTurnsUpToABoundAndHoldUpNoEndingAndNoOtherAccount() throws Exception {
    ExecutorService threads = Executors.newCachedThreadPool();
    CompletionService<String> outcomes = new ExecutorCompletionService<>(threads);
    CompletableFuture<Boolean> released = new CompletableFuture<>();
    AtomicInteger inside = new AtomicInteger();
    for (int i = 0; i < 130; i++) {
      outcomes.submit(
          () ->
              Teams.outcomeOf(
                  () ->
                      writers.inTurn(
                          ACME,
                          Urgency.ORDINARY,
                          () -> {
                            assertThat(inside.incrementAndGet()).isOne();
                            released.join();
                            return inside.decrementAndGet();
                          })));
    }

    assertThat(List.of(outcomes.take().get(), outcomes.take().get())).containsOnly("rate_limited");
    assertThat(writers.inTurn(ACME, Urgency.ENDING, () -> "revoked")).isEqualTo("revoked");
    assertThat(writers.inTurn(new AccountId("globex"), Urgency.ORDINARY, () -> "saved"))
        .isEqualTo("saved");
    released.complete(true);
    for (int i = 0; i < 128; i++) {
      assertThat(outcomes.take().get()).isEqualTo("done");
    }
    threads.shutdown();
  }
}
