package dev.storekey.application.membership;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Samples;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DirectoryAnswersTest {
  private static final UserId ADA = new UserId("ada");
  private static final AccountId GONE = new AccountId("gone");
  private static final AccountId KEPT = new AccountId("kept");

  private final MembershipStates states = new MemoryStore().membershipStates();
  private final Meanwhile meanwhile = new Meanwhile();
  private final DirectoryAnswers answers =
      new DirectoryAnswers(meanwhile.watching(MembershipStates.class, states));
  private final MembershipStates.Answer older =
      new MembershipStates.Answer(Set.of(GONE), Samples.NOW);
  private final MembershipStates.Answer newer =
      new MembershipStates.Answer(Set.of(GONE, KEPT), Samples.NOW.plusSeconds(1));

  @Test
  void ofTwoAnswersAtOnceTheNewerIsKept() {
    meanwhile.before("replaceAnswer", () -> answers.keepNewest(ADA, newer));

    assertThat(answers.keepNewest(ADA, older)).isEqualTo(newer);
  }

  @Test
  void aDeletedAccountIsDroppedFromAnAnswerThatHasComeSinceItWasRead() {
    answers.keepNewest(ADA, newer);

    answers.dropFromAnswer(new Stored.DirectoryAnswer(ADA, older), GONE);

    assertThat(states.answerOf(ADA))
        .contains(new MembershipStates.Answer(Set.of(KEPT), newer.asOf()));
  }
}
