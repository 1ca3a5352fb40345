package dev.storekey.domain.access;

import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkspaceRulesTest {
  private static final ClientId PLANNER = new ClientId("planner");
  private static final ClientId OTHER = new ClientId("other");

  private static WorkspaceRules lasting(long days) {
    return WorkspaceRules.DEFAULT.after(new WorkspaceRules.Change(days, null, null, null));
  }

  @Test
  void tokensMayBeCappedAtFromADayToAYear() {
    lasting(1).requireAllowsTokenOf(Duration.ofDays(1));
    lasting(365).requireAllowsTokenOf(Duration.ofDays(365));

    assertInvalid("expires_in_days", () -> lasting(1).requireAllowsTokenOf(Duration.ofDays(2)));
    assertInvalid("max_token_days", () -> lasting(0));
    assertInvalid("max_token_days", () -> lasting(366));
  }

  @Test
  void underApprovalADirectChangeIsRefused() {
    WorkspaceRules approval =
        WorkspaceRules.DEFAULT.after(
            new WorkspaceRules.Change(null, null, WorkspaceRules.LiveChanges.APPROVAL, null));

    WorkspaceRules.DEFAULT.requireDirectChanges("Ask.");
    assertThat(
            assertRefused(Reason.APPROVAL_REQUIRED, () -> approval.requireDirectChanges("Ask."))
                .detail())
        .endsWith("Ask.");
    assertThat(approval.summary())
        .isEqualTo("max_token_days=365 invites=anyone live_changes=approval apps=any");
    assertThat(approval.version()).isNotEqualTo(WorkspaceRules.DEFAULT.version());
  }

  @ParameterizedTest
  @CsvSource({
    "any,true,",
    "any +planner,true,",
    "any -planner,false,blocked",
    "approved,false,only the apps",
    "approved +planner,true,",
    "none +planner,false,no apps"
  })
  void anAppIsLetInByTheModeAndByWhatAnOwnerHasDecided(String rules, boolean admitted, String why) {
    Optional<String> refusal = AppRules.ofText(rules).refusalOf(PLANNER).map(Refusal::detail);

    assertThat(refusal.isEmpty()).isEqualTo(admitted);
    refusal.ifPresent(detail -> assertThat(detail).contains(why));
  }

  @Test
  void decisionsAreStoredAsOneTextAndCanBeCleared() {
    AppRules two =
        AppRules.DEFAULT
            .deciding(OTHER, AppRules.Decision.BLOCKED)
            .deciding(PLANNER, AppRules.Decision.APPROVED);

    assertThat(two.text()).isEqualTo("any +planner -other");
    assertThat(AppRules.ofText(two.text())).isEqualTo(two);
    assertThat(two.deciding(OTHER, AppRules.Decision.UNDECIDED).text()).isEqualTo("any +planner");
  }

  @Test
  void fiftyAppsMayBeDecidedOn() {
    AppRules full =
        AppRules.ofText(
                "any"
                    + IntStream.range(1, 50)
                        .mapToObj(n -> " +app" + n)
                        .collect(Collectors.joining()))
            .deciding(PLANNER, AppRules.Decision.BLOCKED);

    assertRefused(Reason.QUOTA_EXCEEDED, () -> full.deciding(OTHER, AppRules.Decision.BLOCKED));
  }
}
