package dev.storekey.domain.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Acme.signedIn;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Reason;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

class SnapshotTest {
  private static final SettingsJson DEFAULTS = new SettingsJson("{\"default\":true}");
  private static final Authorship BY =
      Authorship.of(signedIn(member(ADA, Role.OWNER)), " cli ", NOW);

  private static SettingsJson content(long number) {
    return new SettingsJson("{\"n\":" + number + "}");
  }

  private static Snapshot after(EventType... events) {
    Snapshot head = Snapshot.of(Optional.empty(), DEFAULTS);
    for (EventType event : events) {
      head =
          Snapshot.of(
              Optional.of(
                  head.next(
                      event,
                      BY,
                      event == EventType.DELETE
                          ? Content.DELETED
                          : Content.live(content(head.number() + 1)),
                      null)),
              DEFAULTS);
    }
    return head;
  }

  @Test
  void aRecordReadsAsTheDefaultsUnlessItIsSaved() {
    assertThat(List.of(after(), after(EventType.SAVE), after(EventType.SAVE, EventType.DELETE)))
        .extracting(Snapshot::number, Snapshot::isSaved, Snapshot::settings)
        .containsExactly(
            tuple(0L, false, DEFAULTS), tuple(1L, true, content(1)), tuple(2L, false, DEFAULTS));
  }

  @Test
  void aRollbackGoesToWhatTheLastDeployReplaced() {
    assertThat(
            after(EventType.DEPLOY, EventType.SAVE, EventType.DEPLOY, EventType.SAVE)
                .versionToRollBackTo())
        .isEqualTo(2);
    assertRefused(Reason.NOTHING_TO_ROLL_BACK, after(EventType.SAVE)::versionToRollBackTo);
  }

  @Test
  void aChangeToAnotherVersionIsToldWhoMadeThisOne() {
    Snapshot head = after(EventType.SAVE);
    assertInvalid("expectedVersion", () -> NamedVersion.in("expectedVersion", -1L, null));
    assertInvalid("expectedVersion", () -> NamedVersion.in("expectedVersion", null, "a-tag"));
    assertThat(head.conflict("It has moved on.", 0).extensions())
        .isEqualTo(
            Map.of(
                "expectedVersion",
                0L,
                "currentVersion",
                1L,
                "changeSource",
                "cli",
                "updatedBy",
                "user:ada",
                "updatedByDisplay",
                "ada@example.test",
                "lastUpdated",
                "2030-01-01T09:00:00Z"));
  }

  @Test
  void theToolIsOptionalButNeverBlank() {
    assertThat(new Authorship(BY.author(), null, null, NOW).source()).isNull();
    assertInvalid("changeSource", () -> new Authorship(BY.author(), null, " ", NOW));
  }

  @Test
  void settingsTake256KibAndThoseForShopify128Kb() {
    assertThat(ofBytes(256 * 1024).text()).hasSize(256 * 1024);
    ofBytes(128_000).requireFitsShopify();
    assertRefused(Reason.TOO_LARGE, () -> ofBytes(256 * 1024 + 1));
    assertRefused(Reason.TOO_LARGE, ofBytes(128_001)::requireFitsShopify);
  }

  @Test
  void aThemeCalledLiveIsNotTheLiveRecord() {
    Target theme = Target.staged("from", "live");
    assertThat(List.of(Target.LIVE.key(), theme.key())).containsExactly("live", "theme:live");
    assertThat(theme.scopesToWrite()).containsOnly(SETTINGS_WRITE);
    assertThat(Target.LIVE.scopesToWrite()).containsOnly(SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE);
  }

  @Test
  void aBadThemeIsRefusedUnderTheFieldThatNamedIt() {
    assertInvalid("theme_id", () -> new Target("a/b"));
    assertInvalid("from", () -> Target.staged("from", ""));
  }

  private static SettingsJson ofBytes(int size) {
    return new SettingsJson("{" + " ".repeat(size - 2) + "}");
  }

  @Test
  void aDeployOfWhatIsLiveLeavesTheRollbackWhereItWas() {
    Snapshot head = after(EventType.SAVE, EventType.DEPLOY);

    assertThat(
            head.next(EventType.DEPLOY, BY, Content.deployed(head.settings(), 1), null)
                .version()
                .beforeLastDeploy())
        .isOne();
  }

  @Test
  void aRollbackSkipsRecordedDeploysThatChangedNothing() {
    List<Snapshot> history =
        List.of(
            after(),
            new Snapshot(new Version(1, EventType.DEPLOY, BY, 0L, null, null, null), DEFAULTS),
            new Snapshot(new Version(2, EventType.DEPLOY, BY, 1L, null, null, null), content(2)),
            new Snapshot(new Version(3, EventType.DEPLOY, BY, 2L, null, null, null), content(2)),
            new Snapshot(new Version(4, EventType.DEPLOY, BY, 3L, null, null, null), content(2)));
    LongFunction<Snapshot> at = number -> history.get((int) number);

    assertThat(history.get(4).rollbackTarget(at)).isSameAs(history.get(1));
    assertRefused(Reason.NOTHING_TO_ROLL_BACK, () -> history.get(1).rollbackTarget(at));
  }
}
