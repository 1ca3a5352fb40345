package dev.storekey.application.settings;

import static dev.storekey.domain.settings.NamedVersion.NONE;
import static dev.storekey.domain.settings.OnLiveChange.REFUSE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.port.settings.IndexFields;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReadSettingsTest {
  private static final Field INDEXED = new Field("price", "number");
  private static final Field REGISTERED = new Field("title", "text");

  private final IndexFields index =
      permit ->
          Optional.of(List.of(INDEXED)).filter(any -> permit.domain().equals(this.world.shop));
  private final World world = new World(new MemoryStore(), index);
  private final SessionActor owner = world.signedIn(Role.OWNER);
  private final ReadSettings read = world.the(ReadSettings.class);

  @Test
  void anyVersionCanBeReadAndVersionZeroIsTheDefaults() {
    world.save(owner, Target.LIVE, "{\"n\":1}", null);
    world.save(owner, Target.LIVE, "{\"n\":2}", null);
    assertThat(read.at(owner, world.shop, Target.LIVE, 1).settings().text()).isEqualTo("{\"n\":1}");
    assertThat(read.at(owner, world.shop, Target.LIVE, 0).settings())
        .isEqualTo(read.defaults(owner))
        .isEqualTo(World.DEFAULTS);
    assertRefused(Reason.NOT_FOUND, () -> read.at(owner, world.shop, Target.LIVE, -1));
  }

  @Test
  void aShopsFieldsAreItsIndexsOrElseThoseRegistered() {
    for (ShopDomain shop : List.of(world.shop, world.otherShop)) {
      world
          .the(ManageShops.class)
          .put(
              world.operator,
              world.account.id(),
              shop,
              new ManageShops.Order(null, new ShopProfile.Change(List.of(REGISTERED), null), null));
    }
    assertThat(world.the(ReadFields.class).of(owner, world.shop)).containsExactly(INDEXED);
    assertThat(world.the(ReadFields.class).of(owner, world.otherShop)).containsExactly(REGISTERED);
  }

  private void deploy(String theme) {
    world.clock.advance(Duration.ofSeconds(1));
    world.deploy(owner, new Target(theme), REFUSE);
  }

  private void stage(String theme, String json) {
    world.clock.advance(Duration.ofSeconds(1));
    world.save(owner, new Target(theme), json, null);
  }

  private Stream<String> waiting() {
    return world.the(ListStagedThemes.class).waiting(owner, world.shop).stream()
        .map(ListStagedThemes.Staged::theme);
  }

  @Test
  void aThemeWaitsFromASaveUntilItIsDeployedThoughLiveChangesLater() {
    stage("a", "{\"n\":1}");
    stage("b", "{\"n\":2}");
    stage("same", "{ \"default\": true }");
    stage("gone", "{}");
    world.the(EditSettings.class).delete(owner, world.shop, new Target("gone"), NONE);
    assertThat(waiting()).containsExactly("b", "a");
    world.the(EditSettings.class).delete(owner, world.shop, new Target("same"), NONE);

    deploy("a");
    world.save(owner, Target.LIVE, "{\"n\":3}", null);
    assertThat(waiting()).containsExactly("b");

    stage("a", "{\"n\":4}");
    assertThat(waiting()).containsExactly("a", "b");
  }

  @Test
  void aDeployOfOtherWhiteSpaceDoesNotMoveWhereARollbackGoes() {
    stage("a", "{\"n\":1}");
    deploy("a");
    stage("a", "{ \"n\": 1 }");
    deploy("a");

    assertThat(world.the(RollBackDeploy.class).preview(owner, world.shop).target().number())
        .isZero();
  }
}
