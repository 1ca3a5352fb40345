package dev.storekey.application.membership;

import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.UserId;
import java.util.Set;

/** The newest answer that a directory has given about each person. */
public record DirectoryAnswers(MembershipStates states) {
  /** Stores the answer unless one at least as new is stored. Returns the newer of the two. */
  public MembershipStates.Answer keepNewest(UserId user, MembershipStates.Answer answer) {
    while (true) {
      MembershipStates.Answer stored = states.answerOf(user).orElse(null);
      if (stored != null && !stored.asOf().isBefore(answer.asOf())) {
        return stored;
      }
      if (states.replaceAnswer(user, stored, answer)) {
        return answer;
      }
    }
  }

  /** Takes a deleted account out of a person's answer, which was as it is {@code seen}. */
  public void dropFromAnswer(Stored.DirectoryAnswer seen, AccountId account) {
    MembershipStates.Answer answer = seen.answer();
    if (answer.accounts().contains(account)
        && !states.replaceAnswer(
            seen.user(),
            answer,
            new MembershipStates.Answer(
                Sets.minus(answer.accounts(), Set.of(account)), answer.asOf()))) {
      states
          .answerOf(seen.user())
          .ifPresent(
              newer -> dropFromAnswer(new Stored.DirectoryAnswer(seen.user(), newer), account));
    }
  }
}
