package dev.storekey.adapters.sql.membership;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;

@MappedEntity("directory_answers")
public record AnswerRow(@Id String userId, long asOf, String accounts) {

  static AnswerRow of(UserId user, MembershipStates.Answer answer) {
    return new AnswerRow(
        user.value(),
        answer.asOf().toEpochMilli(),
        answer.accounts().stream().map(AccountId::value).sorted().collect(joining("\n")));
  }

  public MembershipStates.Answer toDomain() {
    return new MembershipStates.Answer(
        accounts.lines().map(AccountId::new).collect(toSet()), Instant.ofEpochMilli(asOf));
  }
}
