package dev.storekey.application.settings;

import static dev.storekey.testing.Approvals.THEME;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.settings.Merge;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.OnLiveChange;
import dev.storekey.domain.settings.SettingPath;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.ThemeStart;
import dev.storekey.domain.shared.Reason;
import dev.storekey.testing.World;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CompareThemeTest {
  private final World world = new World();
  private final SessionActor owner = world.signedIn(Role.OWNER);
  private final CompareTheme compare = world.the(CompareTheme.class);

  private SettingsView update(Merge.Side winner, long live) {
    return world
        .the(UpdateTheme.class)
        .update(
            owner,
            world.shop,
            new UpdateTheme.Order(THEME, winner, NamedVersion.numbered(live), NamedVersion.NONE));
  }

  @Test
  void aThemeIsComparedOrUpdatedOnlyIfItIsSavedAndAsItWasSeen() {
    assertRefused(
        Reason.NOT_FOUND, () -> compare.withLive(owner, world.shop, THEME, NamedVersion.NONE));
    assertRefused(Reason.NOT_FOUND, () -> update(null, 0));
    world.save(owner, THEME, "{}", null);

    assertRefused(
        Reason.VERSION_CONFLICT,
        () -> compare.withLive(owner, world.shop, THEME, NamedVersion.numbered(2L)));
    assertRefused(Reason.VERSION_CONFLICT, () -> update(null, 1));
  }

  @Test
  void anUpdateKeepsTheChosenSidesValueAndStartsTheThemeAgain() {
    world.save(owner, Target.LIVE, "{\"a\":1}", null);
    world.save(owner, THEME, "{\"a\":2}", null);
    world.save(owner, Target.LIVE, "{\"a\":3}", null);

    Snapshot updated = update(Merge.Side.LIVE, 2).snapshot();

    assertThat(updated.settings().text()).isEqualTo("{\"a\":3}");
    assertThat(updated.version().start()).isEqualTo(new ThemeStart(2, 2));
  }

  @Test
  void eachSettingIsPutDownToTheLastVersionThatChangedIt() {
    world.save(owner, Target.LIVE, "{\"a\":1,\"b\":1}", null);
    world.save(owner, Target.LIVE, "{\"a\":1,\"b\":2}", null);
    Snapshot live = world.save(owner, Target.LIVE, "{\"a\":1,\"b\":2,\"c\":3}", null);
    List<SettingPath> paths =
        Stream.of("a", "b", "never").map(key -> new SettingPath(List.of(key))).toList();

    assertThat(compare.lastChanges(owner, world.shop, live, paths).entrySet())
        .map(each -> each.getKey().pointer() + " v" + each.getValue().number())
        .containsExactlyInAnyOrder("/a v1", "/b v2");
  }

  @Test
  void aThemeWaitsFromItsSaveUntilItsDeployWhateverBecomesOfLiveThen() {
    ListStagedThemes themes = world.the(ListStagedThemes.class);
    world.save(owner, THEME, "{\"a\":1}", null);
    world.deploy(owner, THEME, OnLiveChange.REFUSE);
    world.save(owner, Target.LIVE, "{\"b\":1}", null);
    assertThat(themes.waiting(owner, world.shop)).isEmpty();

    world.save(owner, THEME, "{\"a\":2}", null);

    assertThat(themes.waiting(owner, world.shop))
        .map(ListStagedThemes.Staged::theme)
        .containsExactly("dawn");
  }
}
