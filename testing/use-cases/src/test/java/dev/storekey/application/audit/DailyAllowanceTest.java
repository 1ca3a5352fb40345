package dev.storekey.application.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.account.SelfServe;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Teams;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DailyAllowanceTest {
  private static final AccountId SANDBOX = SelfServe.workspaceOf(new UserId("ada"));

  private final Journal journal =
      new DailyAllowance(
          new Journal() {
            @Override
            public <T> T record(
                AuditEvent expected, Supplier<T> change, Function<T, Optional<AuditEvent>> event) {
              T result = change.get();
              assertThat(event.apply(result)).contains(expected);
              return result;
            }
          });

  private String outcomeOf(String actor, Action action) {
    return Teams.outcomeOf(
        () ->
            journal.recordAlways(
                AuditEvent.by(SANDBOX, ActorId.parse(actor), action, "target", Samples.NOW),
                () -> {}));
  }

  private void spend(String actor, Action action) {
    assertThat(Stream.generate(() -> outcomeOf(actor, action)).limit(10_000)).containsOnly("done");
  }

  @Test
  void allTokensShareOneAllowanceAndAllNewcomersAnother() {
    spend("token:one", Action.SETTINGS_SAVED);
    spend("user:bo", Action.MEMBER_ADDED);

    assertThat(outcomeOf("token:another", Action.SETTINGS_SAVED)).isNotEqualTo("done");
    assertThat(outcomeOf("user:cy", Action.MEMBER_ADDED)).isNotEqualTo("done");
    assertThat(outcomeOf("api_key:one", Action.SETTINGS_SAVED)).isEqualTo("done");
    assertThat(
            journal.recordIf(
                AuditEvent.byScim(SANDBOX, Action.MEMBER_ADDED, "target", Samples.NOW), () -> true))
        .isTrue();
  }
}
