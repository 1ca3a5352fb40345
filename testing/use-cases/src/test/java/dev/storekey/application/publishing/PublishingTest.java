package dev.storekey.application.publishing;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.LinkShopify;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.port.publishing.Shopify;
import dev.storekey.application.port.publishing.Shopify.CallFailed.Kind;
import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.application.publishing.PublishSettings.Outcome;
import dev.storekey.application.settings.ImportHistory;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.settings.SettingsView;
import dev.storekey.application.workspace.ResetWorkspace;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.settings.PublishStatus;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeShopify;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishingTest {
  private final MemoryStore store = new MemoryStore();
  private final Meanwhile meanwhile = new Meanwhile();
  private final FakeShopify shopify = new FakeShopify(() -> this.world.clock.instant());
  private final World world =
      new World(store, shopify, meanwhile.watching(ShopifyLinks.class, store.shopifyLinks()));
  private final SessionActor owner = world.signedIn(Role.OWNER);
  private final PublishSettings publisher = world.the(PublishSettings.class);
  private final ShopId shop = link(null, shopify.grant()).shop().id();

  private ManageShops.Registered link(ShopDomain admin, Shopify.Credentials grant) {
    return world
        .the(ManageShops.class)
        .put(
            world.operator,
            world.account.id(),
            world.shop,
            new ManageShops.Order(
                null, ManageShops.Order.NOTHING.profile(), new LinkShopify.Order(admin, grant)))
        .value();
  }

  private void save(String json) {
    world.save(owner, Target.LIVE, json, null);
  }

  private SettingsView view(Target target) {
    return world.the(ReadSettings.class).current(owner, world.shop, target);
  }

  private Outcome attempt() {
    return publisher.attempt(shop, 1);
  }

  @Test
  void onlyTheLatestLiveVersionIsPublishedAndOnlyOnce() {
    save("{\"n\":1}");
    save("{\"n\":2}");
    world.save(owner, new Target("dawn"), "{\"n\":3}", null);
    assertThat(view(Target.LIVE).publishStatus()).isEqualTo(PublishStatus.PENDING);
    assertThat(List.of(attempt(), attempt())).containsOnly(Outcome.SETTLED);
    assertThat(shopify.written).containsExactly("{\"n\":2}");
    assertThat(shopify.refreshes).isZero();
    assertThat(view(Target.LIVE).publishStatus()).isEqualTo(PublishStatus.PUBLISHED);
    assertThat(view(new Target("dawn")).publishStatus()).isEqualTo(PublishStatus.NONE);
  }

  @Test
  void linkingALiveSaveAndAnImportEachAskForPublishing() {
    importPast("{}");
    save("{}");
    assertThat(world.toPublish).containsExactly(shop, shop, shop);
    assertThat(publisher.linkedShops()).containsExactly(shop);
  }

  @Test
  void aPastThatEndsInSettingsTooLargeForShopifyIsNotImported() {
    assertRefused(Reason.TOO_LARGE, () -> importPast("{" + " ".repeat(128_000) + "}"));
    assertThat(view(Target.LIVE).snapshot().number()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "BUSY,99,TRY_AGAIN",
    "UNREACHABLE,4,TRY_AGAIN",
    "UNREACHABLE,5,FAILED",
    "REJECTED,1,FAILED"
  })
  void aBusyShopIsTriedForEverAnUnreachableOneFiveTimesAndARejectionOnce(
      Kind kind, int tries, Outcome outcome) {
    save("{}");
    shopify.failures.add(kind);
    assertThat(publisher.attempt(shop, tries)).isEqualTo(outcome);
    assertThat(shopify.refreshes).isZero();
  }

  @Test
  void aFailureIsShownWithItsCauseUntilALaterRoundMakesItGood() {
    save("{}");
    shopify.failures.add(Kind.REJECTED);
    attempt();
    assertThat(view(Target.LIVE))
        .returns(PublishStatus.FAILED, SettingsView::publishStatus)
        .returns("REJECTED", SettingsView::publishFailure);
    assertThat(publisher.failureOf(shop)).isEqualTo(world.shop.value() + ": REJECTED");
    attempt();
    assertThat(view(Target.LIVE).publishStatus()).isEqualTo(PublishStatus.PUBLISHED);
  }

  @Test
  void aTokenThatIsRefusedIsRefreshedAndTheWriteRepeated() {
    save("{}");
    shopify.failures.add(Kind.TOKEN_REFUSED);
    attempt();
    assertThat(shopify.refreshes).isOne();
    assertThat(view(Target.LIVE).publishStatus()).isEqualTo(PublishStatus.PUBLISHED);
  }

  @Test
  void aTokenNearItsEndIsRefreshedFirstAndNotAgainIfItIsRefused() {
    save("{}");
    world.clock.advance(Duration.ofMinutes(59));
    shopify.failures.add(Kind.TOKEN_REFUSED);
    assertThat(attempt()).isEqualTo(Outcome.FAILED);
    assertThat(shopify.refreshes).isOne();
  }

  @Test
  void aCustomAppsTokenThatIsRefusedHasNoSecondChance() {
    link(null, new Shopify.Credentials(new Secret("revoked"), null, null));
    save("{}");
    assertThat(attempt()).isEqualTo(Outcome.FAILED);
  }

  @Test
  void anIdleShopsTokenIsKeptAlive() {
    world.clock.advance(Duration.ofDays(31));
    assertThat(attempt()).isEqualTo(Outcome.SETTLED);
    assertThat(shopify.refreshes).isOne();
    assertThat(shopify.written).isEmpty();
  }

  @Test
  void aRefreshThatFailsGivesItsLeaseBack() {
    shopify.refreshes = 9;
    world.clock.advance(Duration.ofDays(31));
    assertThat(List.of(attempt(), attempt())).containsOnly(Outcome.FAILED);
  }

  @Test
  void anotherNodeWaitsWhileOneIsRefreshing() {
    List<Outcome> others = new ArrayList<>();
    world.clock.advance(Duration.ofDays(31));
    shopify.duringRefresh = () -> others.add(attempt());
    assertThat(attempt()).isEqualTo(Outcome.SETTLED);
    assertThat(others).containsExactly(Outcome.TRY_AGAIN);
  }

  @Test
  void newTokensThatTheStoreWouldNotTakeAreNotLost() {
    save("{}");
    world.clock.advance(Duration.ofHours(1));
    meanwhile.failNext("advanceTo");
    assertRefused(Reason.STORE_UNAVAILABLE, this::attempt);
    assertThat(attempt()).isEqualTo(Outcome.SETTLED);
    assertThat(shopify.refreshes).isOne();
  }

  @Test
  void aRefreshDoesNotOverwriteTokensThatWereHandedOverMeanwhile() {
    world.clock.advance(Duration.ofDays(31));
    shopify.duringRefresh =
        () -> link(null, new Shopify.Credentials(new Secret("new"), null, null));
    assertThat(attempt()).isEqualTo(Outcome.TRY_AGAIN);
    assertThat(store.shopifyLinks().find(shop).orElseThrow().tokens().refresh()).isNull();
  }

  @Test
  void tokensMovedToAnotherHostInTheStoreDoNotOpen() {
    ShopifyLink own = store.shopifyLinks().find(shop).orElseThrow();
    store
        .shopifyLinks()
        .put(
            new ShopifyLink(
                shop,
                own.account(),
                own.domain(),
                FakeShopify.UNTRUSTED,
                own.id(),
                0,
                own.tokens(),
                own.progress()));
    save("{}");
    assertThat(attempt()).isEqualTo(Outcome.FAILED);
    assertThat(publisher.failureOf(shop)).endsWith("Link the shop again.");
  }

  @Test
  void aHostThatIsNotShopifysIsNotLinked() {
    assertRefused(Reason.INVALID_REQUEST, () -> link(FakeShopify.UNTRUSTED, shopify.grant()));
    assertThat(link(new ShopDomain("acme.myshopify.test"), shopify.grant()).linkedToShopify())
        .isTrue();
  }

  @Test
  void anUnlinkedShopIsNotPublishedAndUnlinkingIsRecordedOnce() {
    ManageShops shops = world.the(ManageShops.class);
    save("{}");
    shops.unlink(world.operator, world.account.id(), world.shop);
    shops.unlink(world.operator, world.account.id(), world.shop);
    assertThat(attempt()).isEqualTo(Outcome.SETTLED);
    assertThat(shopify.written).isEmpty();
    assertThat(
            shops
                .put(world.operator, world.account.id(), world.shop, ManageShops.Order.NOTHING)
                .value()
                .linkedToShopify())
        .isFalse();
    assertThat(world.events)
        .extracting(AuditEvent::action)
        .containsOnlyOnce(Action.SHOPIFY_UNLINKED);
  }

  @Test
  void anotherAccountCanNeitherUnlinkNorRemoveTheShop() {
    AccountId rival = world.newAccount().id();
    assertRefused(
        Reason.NOT_FOUND,
        () -> world.the(ManageShops.class).unlink(world.operator, rival, world.shop));
    world.the(ManageShops.class).remove(world.operator, rival, world.shop);
    assertThat(publisher.linkedShops()).containsExactly(shop);
    assertThat(world.events).extracting(AuditEvent::action).doesNotContain(Action.SHOP_REMOVED);
  }

  @Test
  void afterAResetTheNewFirstVersionIsPublished() {
    save("{\"old\":1}");
    attempt();
    assertThat(world.the(ResetWorkspace.class).reset(world.the(AuthenticatePerson.class).in(owner)))
        .isEqualTo(world.account);
    assertThat(view(Target.LIVE).snapshot().number()).isZero();
    save("{\"new\":1}");
    attempt();
    assertThat(shopify.written).containsExactly("{\"old\":1}", "{\"new\":1}");
  }

  private void importPast(String json) {
    world
        .the(ImportHistory.class)
        .into(
            world.operator,
            world.account.id(),
            world.shop,
            new ImportHistory.Batch(
                List.of(
                    new ImportHistory.OldVersion(
                        new SettingsJson(json), owner.id(), Instant.EPOCH)),
                0));
  }
}
