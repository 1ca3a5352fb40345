package dev.storekey.application.settings;

import static dev.storekey.domain.settings.NamedVersion.NONE;
import static dev.storekey.domain.settings.NamedVersion.numbered;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.LinkShopify;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.publishing.Shopify;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Author;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.OnLiveChange;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.ThemeStart;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.World;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class SettingsTest {
  private static final Target THEME = new Target("dawn");

  private final World world = new World();
  private final Secret jwt = world.logIn(world.join(Role.OWNER));
  private final SessionActor owner = world.session(jwt);
  private final ReadSettings read = world.the(ReadSettings.class);
  private final EditSettings edit = world.the(EditSettings.class);
  private final DeploySettings deploys = world.the(DeploySettings.class);
  private final RollBackDeploy rollbacks = world.the(RollBackDeploy.class);

  @Test
  void aRecordReadsAsTheDefaultsUntilItIsSavedAndAgainOnceItIsDeleted() {
    edit.delete(owner, world.shop, THEME, NONE);
    assertThat(current(THEME)).isEqualTo(new Snapshot(null, World.DEFAULTS));

    world.save(owner, THEME, "{\"a\":1}", 0L);
    edit.delete(owner, world.shop, THEME, numbered(1L));

    assertThat(current(THEME))
        .returns(2L, Snapshot::number)
        .returns(World.DEFAULTS, Snapshot::settings);
    assertRefused(Reason.NOT_FOUND, () -> deploy(owner, null));
    assertThat(world.save(owner, THEME, "{}", 2L).number()).isEqualTo(3);
    assertRefused(Reason.INVALID_REQUEST, () -> edit.delete(owner, world.shop, Target.LIVE, NONE));
    assertThat(world.toPublish).isEmpty();
  }

  @Test
  void aRollbackBringsBackWhatWasLiveBeforeTheLastDeploy() {
    assertRefused(Reason.NOTHING_TO_ROLL_BACK, () -> rollbacks.rollBack(owner, world.shop, NONE));
    world.save(owner, THEME, "{\"staged\":1}", null);
    deploy(owner, 1L);
    assertThat(rollbacks.rollBack(owner, world.shop, numbered(1L)).snapshot().settings())
        .isEqualTo(World.DEFAULTS);

    world.save(owner, Target.LIVE, "{\"good\":1}", null);
    deploy(owner, null);
    world.save(owner, Target.LIVE, "{\"hotfix\":1}", null);

    assertThat(rollbacks.rollBack(owner, world.shop, numbered(5L)).snapshot().settings().text())
        .isEqualTo("{\"good\":1}");
    assertThat(
            read.versions(owner, world.shop, Target.LIVE, PageRequest.first(9))
                .map(version -> version.event().code())
                .items())
        .containsExactly("rollback", "save", "deploy", "save", "rollback", "deploy");
  }

  @Test
  void aDeployIsOfTheStagedVersionThatWasLookedAt() {
    world.save(owner, THEME, "{\"reviewed\":1}", null);
    world.save(world.signedIn(Role.MERCH), THEME, "{\"sneaked\":1}", null);

    assertThat(assertRefused(Reason.VERSION_CONFLICT, () -> deploy(owner, 1L)).extensions())
        .containsEntry("currentVersion", 2L);
    assertThat(current(Target.LIVE).number()).isZero();
  }

  @Test
  void aRestoreIsANewVersionByTheRestorer() {
    world.save(owner, THEME, "{\"old\":1}", null);
    world.save(owner, THEME, "{\"new\":1}", null);
    Actor token = world.actor(world.mint(jwt, null).text());

    Snapshot restored = edit.restore(token, world.shop, THEME, 1, numbered(2L)).snapshot();

    assertThat(restored.settings().text()).isEqualTo("{\"old\":1}");
    assertThat(restored.version())
        .isEqualTo(
            new Version(
                3,
                EventType.RESTORE,
                new Authorship(token.id(), "ci", null, world.clock.instant()),
                null,
                new ThemeStart(0, 1),
                null,
                null));
    assertRefused(Reason.NOT_FOUND, () -> edit.restore(token, world.shop, THEME, 9, NONE));
  }

  @Test
  void aDomainThatIsRegisteredAgainTakesNothingAlong() {
    ManageShops shops = world.the(ManageShops.class);
    LinkShopify.Order link =
        new LinkShopify.Order(null, new Shopify.Credentials(new Secret("t"), null, null));
    shops.put(
        world.operator,
        world.account.id(),
        world.shop,
        new ManageShops.Order(null, new ShopProfile.Change(null, true), link));
    world.save(owner, Target.LIVE, "{\"theirs\":1}", null);
    assertRefused(
        Reason.TOO_LARGE,
        () -> world.save(owner, THEME, "{\"a\":\"" + "x".repeat(128_000) + "\"}", null));
    assertThat(world.the(ReadPublicSettings.class).of(world.shop).number()).isOne();

    shops.remove(world.operator, world.account.id(), world.shop);
    world.addShop(world.account, world.shop);

    assertThat(current(Target.LIVE).number()).isZero();
    assertThat(world.store.shopifyLinks().all()).isEmpty();
    assertRefused(Reason.NOT_FOUND, () -> world.the(ReadPublicSettings.class).of(world.shop));
  }

  @Test
  void anImportIsOrderedByTimeAndARepeatCompletesItButNothingOverwritesAHistory() {
    ImportHistory.OldVersion first = old("system", 1);
    ImportHistory.OldVersion second = old("12345", 2);

    assertThat(importPast(first)).isEqualTo(new Saved<>(1L, true));
    assertThat(importPast(second, first)).isEqualTo(new Saved<>(2L, true));
    assertThat(importPast(first, second)).isEqualTo(new Saved<>(2L, false));

    assertThat(current(Target.LIVE).version().by().author().value())
        .isEqualTo("shopify_user:12345");
    assertRefused(Reason.VERSION_CONFLICT, () -> importPast(first));
    assertRefused(
        Reason.VERSION_CONFLICT, () -> importPast(old("other", 1), second, old("system", 3)));
    assertThat(current(Target.LIVE).number()).isEqualTo(2);
  }

  @Test
  void aLargePastComesInBatchesEachLaterThanTheLast() {
    importPast(old("system", 5));

    assertRefused(Reason.VERSION_CONFLICT, () -> importAfter(1, old("system", 4)));
    assertRefused(Reason.VERSION_CONFLICT, () -> importAfter(2, old("system", 6)));
    assertThat(importAfter(1, old("system", 6), old("system", 7))).isEqualTo(new Saved<>(3L, true));

    world.save(owner, Target.LIVE, "{}", 3L);
    assertRefused(Reason.VERSION_CONFLICT, () -> importAfter(4, old("system", Integer.MAX_VALUE)));
  }

  private Saved<Long> importPast(ImportHistory.OldVersion... past) {
    return importAfter(0, past);
  }

  private Saved<Long> importAfter(long version, ImportHistory.OldVersion... past) {
    return world
        .the(ImportHistory.class)
        .into(
            world.operator,
            world.account.id(),
            world.shop,
            new ImportHistory.Batch(List.of(past), version));
  }

  private static ImportHistory.OldVersion old(String author, int second) {
    return new ImportHistory.OldVersion(
        new SettingsJson("{\"n\":" + second + "}"),
        Author.fromHistory(author),
        Instant.ofEpochSecond(second));
  }

  private Snapshot current(Target target) {
    return read.current(owner, world.shop, target).snapshot();
  }

  private void deploy(Actor actor, Long expectedStagedVersion) {
    deploys.deploy(
        actor,
        world.shop,
        new DeploySettings.Order(
            THEME, OnLiveChange.REPLACE, NONE, numbered(expectedStagedVersion)));
  }

  @Test
  void aBatchHasVersionsAndComesAfterNoNegativeOne() {
    assertThat(assertRefused(Reason.INVALID_REQUEST, this::importPast).extensions())
        .containsEntry("field", "versions");
    assertThat(
            assertRefused(Reason.INVALID_REQUEST, () -> importAfter(-1, old("system", 1)))
                .extensions())
        .containsEntry("field", "after_version");
  }

  @Test
  void aSaveThatLosesToAnotherNodesGoesOnTopOfIt() {
    Meanwhile meanwhile = new Meanwhile();
    World node =
        new World(world.store, meanwhile.watching(Journal.class, world.the(Journal.class)));
    meanwhile.before("recordIf", () -> world.save(owner, THEME, "{\"first\":1}", null));
    node.the(EditSettings.class)
        .save(
            owner,
            world.shop,
            THEME,
            new EditSettings.Draft(new SettingsJson("{\"second\":1}"), NONE, NONE, null));
    assertThat(current(THEME))
        .returns(2L, Snapshot::number)
        .returns(new SettingsJson("{\"second\":1}"), Snapshot::settings);
  }
}
