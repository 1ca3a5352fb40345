package dev.storekey.testing.contract.laws;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.settings.NamedVersion.NONE;
import static dev.storekey.domain.settings.NamedVersion.numbered;
import static dev.storekey.domain.settings.OnLiveChange.REFUSE;
import static dev.storekey.testing.Refusals.assertRefused;
import static dev.storekey.testing.Teams.teammate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.LinkShopify;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.port.publishing.Shopify;
import dev.storekey.application.publishing.PublishSettings;
import dev.storekey.application.settings.DeploySettings;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.application.settings.RollBackDeploy;
import dev.storekey.application.settings.SettingsView;
import dev.storekey.application.workspace.ResetWorkspace;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeClock;
import dev.storekey.testing.fake.FakeShopify;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Who is shown a shop's settings, what a rollback undoes, and what a reset leaves, on the store.
 */
public interface SettingsLaws extends StoreUnderTest {
  Target THEME = new Target("dawn");

  private static SettingsView deploy(World world, Actor by, String json) {
    world.save(by, THEME, json, null);
    return world.deploy(by, THEME, REFUSE);
  }

  private static Actor tokenWith(World world, Scope... scopes) {
    return world.actor(world.mint(world.logIn(world.join(Role.OWNER)), ShopSet.ALL, scopes).text());
  }

  private static String textOf(SettingsView view) {
    return view.snapshot().settings().text();
  }

  @Test
  default void aReplyHoldsNoSettingsThatTheCallerNeitherSentNorMayRead() {
    World world = new World(store());
    Actor owner = world.signedIn(Role.OWNER);
    world.save(owner, Target.LIVE, "{\"secret\":1}", null);
    world.save(owner, THEME, "{\"secret\":2}", null);
    Actor writer = tokenWith(world, SETTINGS_WRITE);
    RollBackDeploy rollbacks = world.the(RollBackDeploy.class);
    EditSettings edit = world.the(EditSettings.class);

    assertThat(
            List.of(
                edit.restore(writer, world.shop, THEME, 1, NONE),
                world.deploy(tokenWith(world, SETTINGS_DEPLOY_LIVE), THEME, REFUSE),
                rollbacks.rollBack(
                    tokenWith(world, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE), world.shop, NONE)))
        .extracting(SettingsLaws::textOf)
        .containsOnly("{}");
    assertThat(world.save(writer, THEME, "{\"own\":3}", null).settings().text())
        .isEqualTo("{\"own\":3}");
    assertThat(textOf(edit.restore(owner, world.shop, Target.LIVE, 2, NONE)))
        .isEqualTo("{\"secret\":2}");
  }

  @Test
  default void aConflictNamesTheLastAuthorOnlyToACallerWhoMayRead() {
    World world = new World(store());
    Actor owner = world.signedIn(Role.OWNER);
    world.save(owner, THEME, "{}", null);
    Actor blind = tokenWith(world, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE);

    for (Runnable stale :
        List.<Runnable>of(
            () -> world.save(blind, THEME, "{}", 0L),
            () ->
                world
                    .the(DeploySettings.class)
                    .deploy(
                        blind,
                        world.shop,
                        new DeploySettings.Order(THEME, REFUSE, NONE, numbered(0L))))) {
      assertThat(assertRefused(Reason.VERSION_CONFLICT, stale).extensions())
          .containsEntry("currentVersion", 1L)
          .containsEntry("updatedBy", null)
          .containsEntry("updatedByDisplay", null)
          .containsEntry("changeSource", null);
    }
    assertThat(
            assertRefused(Reason.VERSION_CONFLICT, () -> world.save(owner, THEME, "{}", 0L))
                .extensions())
        .containsEntry("updatedBy", owner.id().value());
  }

  @Test
  default void aRollbackUndoesTheLastDeployThatChangedSomething() {
    World world = new World(store());
    Actor owner = world.signedIn(Role.OWNER);
    deploy(world, owner, "{\"good\":true}");
    deploy(world, owner, "{\"good\":false}");
    deploy(world, owner, "{\"good\":false}");

    assertThat(textOf(world.the(RollBackDeploy.class).rollBack(owner, world.shop, NONE)))
        .isEqualTo("{\"good\":true}");
  }

  @Test
  default void aDeployThatChangedNothingLeavesNothingToRollBack() {
    World world = new World(store());
    Actor owner = world.signedIn(Role.OWNER);
    world.save(owner, Target.LIVE, "{\"n\":1}", null);
    deploy(world, owner, "{\"n\":1}");

    assertRefused(
        Reason.NOTHING_TO_ROLL_BACK,
        () -> world.the(RollBackDeploy.class).rollBack(owner, world.shop, NONE));
  }

  @Test
  default void aResetDuringAPublishLeavesTheNextVersionToBePublished() {
    for (String call : List.of("look", "replace")) {
      FakeShopify shopify = new FakeShopify(new FakeClock());
      Meanwhile meanwhile = new Meanwhile();
      World world = new World(store(), meanwhile.watching(Shopify.class, shopify));
      Teammate owner = teammate(world, Role.OWNER);
      ManageShops.Order linked =
          new ManageShops.Order(
              null,
              ManageShops.Order.NOTHING.profile(),
              new LinkShopify.Order(null, shopify.grant()));
      ShopId shop =
          world
              .the(ManageShops.class)
              .put(world.operator, world.account.id(), world.shop, linked)
              .value()
              .shop()
              .id();
      world.save(owner.actor(), Target.LIVE, "{\"old\":1}", null);
      meanwhile.before(call, () -> world.the(ResetWorkspace.class).reset(owner));

      world.the(PublishSettings.class).attempt(shop, 1);
      world.save(owner.actor(), Target.LIVE, "{\"new\":1}", null);
      world.the(PublishSettings.class).attempt(shop, 1);

      assertThat(shopify.written)
          .as("a reset before %s", call)
          .endsWith("{\"new\":1}")
          .doesNotContain("{}");
    }
  }
}
