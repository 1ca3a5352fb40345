package dev.storekey.domain.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ActionPatternsTest {
  @Test
  void aPatternIsAWholeActionOrABeginning() {
    ActionPatterns wanted = new ActionPatterns(List.of("member.*", "token.revoked"));

    assertThat(Stream.of(Action.values()).map(Action::code).filter(wanted::include))
        .containsExactly(
            "member.added", "member.changed", "member.removed", "token.revoked", "member.expired");
  }

  @ParameterizedTest
  @ValueSource(strings = {"members.*", "member", "member.x*", "session.renewed"})
  void oneThatMatchesNoEventOfTheTrailIsRefused(String pattern) {
    assertThatThrownBy(() -> new ActionPatterns(List.of(pattern)))
        .hasMessageContaining(pattern + " matches no action");
  }
}
