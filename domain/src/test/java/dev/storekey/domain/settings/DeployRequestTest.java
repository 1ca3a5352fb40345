package dev.storekey.domain.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.testing.Acme.ADA;
import static dev.storekey.domain.testing.Acme.BOB;
import static dev.storekey.domain.testing.Acme.ENTROPY;
import static dev.storekey.domain.testing.Acme.NOW;
import static dev.storekey.domain.testing.Acme.SHOP;
import static dev.storekey.domain.testing.Acme.member;
import static dev.storekey.domain.testing.Acme.signedIn;
import static dev.storekey.domain.testing.Refusals.assertInvalid;
import static dev.storekey.domain.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Reason;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeployRequestTest {
  private static final WorkspaceRules APPROVAL =
      WorkspaceRules.DEFAULT.after(
          new WorkspaceRules.Change(null, null, WorkspaceRules.LiveChanges.APPROVAL, null));
  private static final Target DAWN = new Target("dawn");

  private final SessionActor ada = signedIn(member(ADA, Role.MEMBER));
  private final ShopPermit permit = ada.require(SHOP.asked(), SETTINGS_WRITE);
  private final Snapshot staged = savedAt(NOW);
  private final DeployRequest request =
      DeployRequest.open(permit, DAWN, staged, Authors.NOBODY, null, ENTROPY, NOW);

  private Snapshot savedAt(Instant time) {
    return new Snapshot(
        new Version(3, EventType.SAVE, Authorship.of(ada, null, time), null, null, null, null),
        SettingsJson.EMPTY);
  }

  @Test
  void aRequestNamesItsMakerAndOneVersionEvenAfterAReset() {
    Snapshot afterAReset = savedAt(NOW.plusSeconds(1));

    assertThat(request.by())
        .isEqualTo(new Requester(ada.id(), "ada@example.test", ada.login().membership(), null));
    assertThat(request.describe()).isEqualTo("a.test theme:dawn v3 request " + request.id());
    assertThat(request.key()).isEqualTo(request.id() + " shop-1");
    assertThat(staged.is(request.staged(), SHOP.id())).isTrue();
    assertThat(afterAReset.is(request.staged(), SHOP.id())).isFalse();
    assertThat(afterAReset.is(NamedVersion.numbered(3L), SHOP.id())).isTrue();
  }

  @Test
  void aChangeFromAnotherVersionIsToldWhichKindOfConflictItHas() {
    staged.requireAt(permit, "base", request.staged());
    staged.requireAt(permit, "base", NamedVersion.NONE);

    assertThat(
            assertRefused(
                    Reason.VERSION_CONFLICT,
                    () -> savedAt(NOW.plusSeconds(1)).requireAt(permit, "base", request.staged()))
                .detail())
        .contains("has started again");
    assertThat(
            assertRefused(
                    Reason.VERSION_CONFLICT,
                    () -> staged.requireAt(permit, "base", NamedVersion.numbered(2L)))
                .extensions())
        .containsEntry("currentVersion", 3L)
        .containsEntry("updatedByDisplay", "ada@example.test");
  }

  @Test
  void idsSortTheNewestFirst() {
    assertThat(DeployRequest.newId(ENTROPY, NOW.plusMillis(1))).isLessThan(request.id());
    assertThat(DeployRequest.couldHave(request.id())).isTrue();
    assertThat(DeployRequest.couldHave("other")).isFalse();
  }

  @Test
  void aRequestLastsAWeekAndAnAttemptAMinute() {
    DeployRequest attempted = request.attempting(5, NOW);

    assertThat(request.isExpiredAt(NOW.plus(Duration.ofDays(7)).minusMillis(1))).isFalse();
    assertThat(request.isExpiredAt(NOW.plus(Duration.ofDays(7)))).isTrue();
    assertThat(attempted.revision()).isEqualTo(1);
    assertThat(attempted.attempt().mayStillLandAt(NOW.plusSeconds(59))).isTrue();
    assertThat(attempted.attempt().mayStillLandAt(NOW.plusSeconds(60))).isFalse();
  }

  @Test
  void underApprovalNoAuthorApprovesByTheirIdOrByTheirAddress() {
    Authors authors = Authors.NOBODY.and(Authors.of(ADA.user(), ADA.email()));

    assertThat(authors.refusalOf(ADA.user(), null, APPROVAL)).isPresent();
    assertThat(authors.refusalOf(BOB.user(), ADA.email(), APPROVAL)).isPresent();
    assertThat(authors.refusalOf(BOB.user(), null, APPROVAL)).isEmpty();
    assertThat(authors.refusalOf(ADA.user(), null, WorkspaceRules.DEFAULT)).isEmpty();
  }

  @Test
  void underApprovalNobodyApprovesWhatAnybodyCouldHaveSaved() {
    assertThat(Authors.NOBODY.and(Authors.UNKNOWN).refusalOf(BOB.user(), null, APPROVAL))
        .isPresent();
    assertThat(Authors.UNKNOWN.and(Authors.NOBODY).refusalOfAnybody(APPROVAL)).isPresent();
    assertThat(Authors.UNKNOWN.refusalOfAnybody(WorkspaceRules.DEFAULT)).isEmpty();
  }

  @Test
  void aNoteIsLinesOfTextUpToAThousandCharacters() {
    assertThat(Note.orNone(" Two\r\nlines\t✓ ").text()).isEqualTo("Two\nlines\t✓");
    assertThat(Note.orNone(" ")).isNull();
    assertThat(Note.orNone(null)).isNull();
    assertThat(new Note("x".repeat(1000)).text()).hasSize(1000);
    assertInvalid("note", () -> new Note("x\n".repeat(500) + "x"));
    assertInvalid("note", () -> new Note("a\0b"));
  }

  @Test
  void aSettingHasChangedIfItsValueOrTheOrderOfItsKeysHas() {
    List<SettingPath> paths =
        Stream.of("same", "value", "order", "value deep")
            .map(keys -> new SettingPath(List.of(keys.split(" "))))
            .toList();

    assertThat(
            SettingPath.changedAmong(
                paths,
                new SettingsJson("{\"same\":{\"a\":1},\"value\":1,\"order\":{\"a\":1,\"b\":2}}"),
                new SettingsJson("{\"same\":{\"a\":1},\"value\":2,\"order\":{\"b\":2,\"a\":1}}")))
        .map(SettingPath::pointer)
        .containsExactly("/value", "/order");
  }
}
