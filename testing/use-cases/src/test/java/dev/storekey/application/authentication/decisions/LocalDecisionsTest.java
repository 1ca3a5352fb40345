package dev.storekey.application.authentication.decisions;

import static dev.storekey.testing.Bearer.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.authentication.DirectReads;
import dev.storekey.application.port.common.Effort;
import dev.storekey.application.port.common.Examination;
import dev.storekey.application.port.store.LocalFacts;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Bearer;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Tasks;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LocalDecisionsTest {
  private static final Secret CREDENTIAL = new Secret("abc");

  private final Meanwhile meanwhile = new Meanwhile();
  private final Tasks home = new Tasks();
  private final Tasks computing = new Tasks();
  private final Tasks waiting = new Tasks();
  private final Decisions decisions =
      new LocalDecisions(
          meanwhile.watching(
              LocalFacts.class, reads -> reads.accept(new DirectReads(new MemoryStore())::get)),
          new Decisions.Threads(computing, waiting));
  private final List<String> examined = new ArrayList<>();

  private CompletableFuture<String> examining(Effort effort) {
    Function<Secret, Examination<String>> examination =
        credential ->
            new Examination<>(
                effort,
                () -> {
                  examined.add(credential.reveal());
                  return credential.reveal().toUpperCase(Locale.ROOT);
                });
    return decisions.make(
        reads ->
            reads.examine(this, CREDENTIAL, examination)
                + reads.examine(this, new Secret("d"), examination),
        home);
  }

  @Test
  void decisionsThatArriveTogetherShareOneReadWhichBeginsAfterThem() {
    var together = List.of(decisions.make(reads -> 1, home), decisions.make(reads -> 2, home));
    assertThat(together).noneMatch(CompletableFuture::isDone);
    assertThat(home.waiting).hasSize(1);
    meanwhile.failNext("inOneRead");

    Tasks.finish(home);
    var later = decisions.make(reads -> 3, home);
    Tasks.finish(home);

    assertThat(together).extracting(Bearer::outcomeOf).containsOnly("store_unavailable");
    assertThat(later).isCompletedWithValue(3);
  }

  @Test
  void oneRefusalLeavesTheRestOfItsBatchAlone() {
    var refused =
        decisions.make(
            reads -> {
              throw Reason.NOT_FOUND.because("No.");
            },
            home);
    var passed = decisions.make(reads -> 1, home);

    Tasks.finish(home);

    assertThat(outcomeOf(refused)).isEqualTo("not_found");
    assertThat(passed).isCompletedWithValue(1);
  }

  @ParameterizedTest
  @EnumSource
  void eachExaminationIsMadeOnceOnAThreadThatSuitsItsEffort(Effort effort) {
    var decision = examining(effort);

    Tasks.finish(home);
    assertThat(computing.waiting).hasSize(effort == Effort.COMPUTING ? 1 : 0);
    assertThat(waiting.waiting).hasSize(effort == Effort.WAITING ? 1 : 0);
    Tasks.finish(home, computing, waiting);

    assertThat(decision).isCompletedWithValue("ABCD");
    assertThat(examined).containsExactly("abc", "d");
  }

  @Test
  void anExaminationsRefusalIsThrownInsideTheDecision() {
    var decision =
        decisions.make(
            reads -> {
              try {
                return reads.<String>examine(
                    this,
                    CREDENTIAL,
                    any ->
                        new Examination<>(
                            Effort.COMPUTING,
                            () -> {
                              throw Reason.INVALID_CREDENTIAL.because("Forged.");
                            }));
              } catch (Refusal refusal) {
                return refusal.detail();
              }
            },
            home);

    Tasks.finish(home, computing);

    assertThat(decision).isCompletedWithValue("Forged.");
  }

  @Test
  void whileTheVerifiersAreSwampedOnlyWhatNeedsThemIsRefused() {
    computing.full = true;
    var both = List.of(examining(Effort.COMPUTING), examining(Effort.SLIGHT));

    Tasks.finish(home);

    assertThat(both).extracting(Bearer::outcomeOf).containsExactly("store_unavailable", "done");
  }

  @Test
  void theCallersContextGoesWithTheDecisionToWhereACredentialIsExamined() {
    AtomicBoolean inContext = new AtomicBoolean();
    Decisions.Context context =
        new Decisions.Context() {
          @Override
          public <T> T within(Supplier<T> work) {
            inContext.set(true);
            try {
              return work.get();
            } finally {
              inContext.set(false);
            }
          }
        };
    var seen =
        decisions.make(
            reads ->
                List.of(
                    inContext.get(),
                    reads.examine(
                        this,
                        CREDENTIAL,
                        any -> new Examination<>(Effort.WAITING, inContext::get))),
            home,
            context);

    Tasks.finish(home, waiting);

    assertThat(seen).isCompletedWithValue(List.of(true, true));
  }
}
