package dev.storekey.testing.contract.laws;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.settings.EventType.DELETE;
import static dev.storekey.domain.settings.EventType.DEPLOY;
import static dev.storekey.domain.settings.EventType.SAVE;
import static dev.storekey.domain.settings.NamedVersion.NONE;
import static dev.storekey.domain.settings.NamedVersion.numbered;
import static dev.storekey.domain.settings.OnLiveChange.MERGE;
import static dev.storekey.domain.settings.OnLiveChange.REFUSE;
import static dev.storekey.domain.settings.OnLiveChange.REPLACE;
import static dev.storekey.domain.settings.Target.LIVE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.settings.DeploySettings;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.settings.RollBackDeploy;
import dev.storekey.application.settings.SettingsView;
import dev.storekey.application.settings.UpdateTheme;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.Content;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.Merge;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.OnLiveChange;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Reason;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** No deploy, rollback or stale save undoes a change unseen, on the store. */
public interface DeployLaws extends StoreUnderTest {
  Target DAWN = new Target("dawn");

  /** One shop and its owner. JSON is written with single quotes. */
  final class Storefront {
    final World world;
    final SessionActor owner;

    Storefront(Store store) {
      world = new World(store);
      owner = world.signedIn(Role.OWNER);
    }

    Storefront save(Target target, String json) {
      return save(target, json, NONE, NONE);
    }

    Storefront save(Target target, String json, NamedVersion expected, NamedVersion base) {
      world.clock.advance(Duration.ofSeconds(1));
      world
          .the(EditSettings.class)
          .save(
              owner,
              world.shop,
              target,
              new EditSettings.Draft(settings(json), expected, base, null));
      return this;
    }

    /** Adds a version as 0.1.0 and 0.2.0 did, with no link between a theme and the live shop. */
    Storefront stored(Target target, EventType event, String json) {
      world.clock.advance(Duration.ofSeconds(1));
      Authorship by =
          Authorship.of(
              owner, event == EventType.DEPLOY ? DAWN.key() : null, world.clock.instant());
      Content content = json == null ? Content.DELETED : Content.live(settings(json));
      world
          .store
          .histories()
          .of(
              world.account.tenant(),
              world.store.shops().find(world.shop).orElseThrow().id(),
              target)
          .append(current(target).snapshot().next(event, by, content, null));
      return this;
    }

    Storefront deploy(OnLiveChange choice) {
      world.deploy(owner, DAWN, choice);
      return this;
    }

    Storefront update(Merge.Side winner) {
      world
          .the(UpdateTheme.class)
          .update(owner, world.shop, new UpdateTheme.Order(DAWN, winner, NONE, NONE));
      return this;
    }

    Storefront rollBack(Long expected) {
      world.the(RollBackDeploy.class).rollBack(owner, world.shop, numbered(expected));
      return this;
    }

    SettingsView current(Target target) {
      return world.the(ReadSettings.class).current(owner, world.shop, target);
    }

    Storefront isLive(long version, String json) {
      assertThat(current(LIVE).snapshot())
          .returns(version, Snapshot::number)
          .returns(settings(json), Snapshot::settings);
      return this;
    }

    Storefront refuses(Consumer<Storefront> change, Reason reason, String... paths) {
      assertThat(assertRefused(reason, () -> change.accept(this)).extensions())
          .containsEntry("paths", List.of(paths));
      return this;
    }

    Storefront wouldUndo(String... paths) {
      return refuses(shop -> shop.deploy(REFUSE), Reason.LIVE_CHANGED, paths);
    }

    private static SettingsJson settings(String json) {
      return new SettingsJson(json.replace('\'', '"'));
    }
  }

  private Storefront shop() {
    return new Storefront(store());
  }

  /** The theme has changed {@code b}, and then somebody has changed the live {@code a}. */
  private Storefront overtaken() {
    return shop()
        .save(LIVE, "{'a':1,'b':1}")
        .save(DAWN, "{'a':1,'b':2}")
        .save(LIVE, "{'a':2,'b':1}");
  }

  @Test
  default void aDeployThatWouldUndoALiveChangeIsRefusedUnlessItMergesOrReplaces() {
    overtaken().wouldUndo("/a").isLive(2, "{'a':2,'b':1}").deploy(MERGE).isLive(3, "{'a':2,'b':2}");
    overtaken().deploy(REPLACE).isLive(3, "{'a':1,'b':2}");
    overtaken().save(DAWN, "{'a':2,'b':2}").deploy(REFUSE).isLive(3, "{'a':2,'b':2}");
  }

  @Test
  default void aMergeIsRefusedWhereBothChangedOneValue() {
    overtaken()
        .save(LIVE, "{'a':2,'b':3}")
        .wouldUndo("/a", "/b")
        .refuses(shop -> shop.deploy(MERGE), Reason.MERGE_CONFLICT, "/b")
        .isLive(3, "{'a':2,'b':3}");
  }

  @Test
  default void onlyACallerWhoMayReadIsToldThePaths() {
    World world = overtaken().world;
    Actor job =
        world.actor(
            world
                .mint(world.logIn(world.join(Role.OWNER)), ShopSet.ALL, SETTINGS_DEPLOY_LIVE)
                .text());

    assertThat(
            assertRefused(Reason.LIVE_CHANGED, () -> world.deploy(job, DAWN, REFUSE)).extensions())
        .containsOnlyKeys("currentVersion");
  }

  @Test
  default void repeatingADeployChangesNothing() {
    overtaken().deploy(MERGE).deploy(MERGE).isLive(3, "{'a':2,'b':2}");
    overtaken().deploy(REPLACE).deploy(REPLACE).deploy(REFUSE).isLive(3, "{'a':1,'b':2}");
  }

  @Test
  default void afterADeployTheBaseIsWhatTheThemeHeld() {
    overtaken()
        .deploy(MERGE)
        .save(DAWN, "{'a':1,'b':3}")
        .wouldUndo("/a")
        .deploy(MERGE)
        .isLive(4, "{'a':2,'b':3}");
    overtaken().deploy(REPLACE).save(LIVE, "{'a':1,'b':1}").wouldUndo("/b");
    overtaken().deploy(REPLACE).rollBack(null).wouldUndo("/a", "/b");
  }

  @Test
  default void anotherThemesDeployIsALiveChange() {
    Storefront shop =
        shop().save(LIVE, "{}").save(DAWN, "{'a':1}").save(new Target("dusk"), "{'b':1}");
    shop.world.deploy(shop.owner, new Target("dusk"), REFUSE);

    shop.wouldUndo("/b").deploy(MERGE).isLive(3, "{'a':1,'b':1}");
  }

  @Test
  default void aShopThatOnlyOneThemeChangesIsNeverRefused() {
    Storefront shop =
        shop().save(DAWN, "{'a':1}").deploy(REFUSE).save(DAWN, "{'b':1}").deploy(REFUSE);
    EditSettings edit = shop.world.the(EditSettings.class);
    edit.delete(shop.owner, shop.world.shop, DAWN, NONE);
    shop.save(DAWN, "{'c':1}").deploy(REFUSE);
    edit.restore(shop.owner, shop.world.shop, DAWN, 1, NONE);

    shop.deploy(REFUSE).isLive(4, "{'a':1}");
  }

  @Test
  default void aFirstSaveNamesItsBaseAndALaterOneCannotMoveItAhead() {
    Storefront shop = shop().save(LIVE, "{'a':1}").save(LIVE, "{'a':2}");
    assertRefused(Reason.INVALID_REQUEST, () -> shop.save(DAWN, "{}", NONE, numbered(3L)));
    assertRefused(Reason.INVALID_REQUEST, () -> shop.save(LIVE, "{}", NONE, numbered(1L)));

    shop.save(DAWN, "{'a':1}", NONE, numbered(1L))
        .wouldUndo("/a")
        .save(DAWN, "{'a':1}", NONE, numbered(2L))
        .wouldUndo("/a");
    shop.world.the(EditSettings.class).delete(shop.owner, shop.world.shop, DAWN, NONE);
    shop.save(DAWN, "{'a':1}").deploy(REFUSE).isLive(3, "{'a':1}");
  }

  @Test
  default void aThemeThatIsBroughtUpToDateHasThatLiveVersionAsItsBase() {
    overtaken()
        .update(null)
        .isLive(2, "{'a':2,'b':1}")
        .save(DAWN, "{'a':3,'b':2}")
        .deploy(REFUSE)
        .isLive(3, "{'a':3,'b':2}");
    overtaken()
        .save(LIVE, "{'a':2,'b':3}")
        .refuses(shop -> shop.update(null), Reason.MERGE_CONFLICT, "/b")
        .update(Merge.Side.PROPOSED)
        .deploy(REFUSE)
        .isLive(4, "{'a':2,'b':2}");
  }

  @Test
  default void aThemesOldContentComesBackWithItsOldBase() {
    Storefront restored = overtaken().update(null);
    restored
        .world
        .the(EditSettings.class)
        .restore(restored.owner, restored.world.shop, DAWN, 1, NONE);

    restored.wouldUndo("/a");
    overtaken().update(null).save(DAWN, "{'a':1,'b':3}", NONE, numbered(1L)).wouldUndo("/a");
  }

  @Test
  default void aThemeStoredByAnEarlierReleaseGetsItsBaseFromItsHistory() {
    Supplier<Storefront> staged =
        () ->
            shop()
                .stored(LIVE, SAVE, "{'a':1,'b':1}")
                .stored(DAWN, SAVE, "{'a':1,'b':2}")
                .stored(LIVE, SAVE, "{'a':2,'b':1}");

    staged
        .get()
        .stored(DAWN, SAVE, "{'a':1,'b':3}")
        .wouldUndo("/a")
        .save(DAWN, "{'a':1,'b':4}")
        .wouldUndo("/a");
    staged
        .get()
        .stored(DAWN, DELETE, null)
        .stored(DAWN, SAVE, "{'a':1}")
        .deploy(REFUSE)
        .isLive(3, "{'a':1}");
    staged
        .get()
        .stored(LIVE, DEPLOY, "{'a':1,'b':2}")
        .stored(LIVE, SAVE, "{'a':1,'b':2,'c':1}")
        .save(DAWN, "{'a':1,'b':3}")
        .wouldUndo("/c")
        .deploy(MERGE)
        .isLive(5, "{'a':1,'b':3,'c':1}");
  }

  @Test
  default void aDeployThatLosesARaceIsJudgedAgainstTheWinner() {
    Storefront shop = shop().save(LIVE, "{}").save(DAWN, "{'b':1}");
    Meanwhile meanwhile = new Meanwhile();
    World node =
        new World(store(), meanwhile.watching(Journal.class, shop.world.the(Journal.class)));
    Runnable deploy =
        () ->
            node.the(DeploySettings.class)
                .deploy(
                    shop.owner,
                    shop.world.shop,
                    new DeploySettings.Order(DAWN, REFUSE, NONE, NONE));

    meanwhile.before("recordIf", () -> shop.save(DAWN, "{'b':2}").deploy(REFUSE));
    deploy.run();
    shop.isLive(2, "{'b':2}").save(DAWN, "{'b':3}");

    meanwhile.before("recordIf", () -> shop.save(LIVE, "{'a':1,'b':2}"));
    assertRefused(Reason.LIVE_CHANGED, deploy);
  }

  @Test
  default void aRollbackUndoesLaterSavesOnlyForACallerWhoNamesThePresentVersion() {
    Storefront shop = overtaken().deploy(MERGE);
    RollBackDeploy rollbacks = shop.world.the(RollBackDeploy.class);
    assertThat(rollbacks.isWorthOffering(shop.owner, shop.world.shop)).isTrue();

    shop.rollBack(null)
        .save(LIVE, "{'a':2,'b':1,'c':1}")
        .refuses(same -> same.rollBack(null), Reason.LIVE_CHANGED, "/c");

    RollBackDeploy.Plan plan = rollbacks.preview(shop.owner, shop.world.shop);
    assertThat(plan.deploy().number()).isEqualTo(3);
    assertThat(plan.later()).extracting(Version::number).containsExactly(5L);
    assertRefused(Reason.NOTHING_TO_ROLL_BACK, plan::requireNotRepeated);
    assertThat(rollbacks.isWorthOffering(shop.owner, shop.world.shop)).isFalse();
    shop.rollBack(5L).isLive(6, "{'a':2,'b':1}");
  }

  @Test
  default void aSaveThatWasMadeFromAVersionBeforeAResetIsAConflict() {
    Storefront shop = shop().save(LIVE, "{'old':1}");
    NamedVersion opened = shop.current(LIVE).name();
    store().histories().reset(shop.owner.requireOwner());
    shop.save(LIVE, "{'new':1}");

    assertRefused(Reason.VERSION_CONFLICT, () -> shop.save(LIVE, "{'old':2}", opened, NONE));
    assertRefused(Reason.VERSION_CONFLICT, () -> shop.save(DAWN, "{'old':2}", NONE, opened));
    shop.save(LIVE, "{'new':2}", shop.current(LIVE).name(), NONE).isLive(2, "{'new':2}");
  }
}
