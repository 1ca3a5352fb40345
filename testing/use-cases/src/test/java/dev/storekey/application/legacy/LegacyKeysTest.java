package dev.storekey.application.legacy;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.authentication.RecogniseLegacyKey;
import dev.storekey.application.port.common.Examination;
import dev.storekey.application.port.legacy.LegacyKeys;
import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.LegacyActor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyReport;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.RatchetSettings;
import dev.storekey.domain.legacy.Tally;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LegacyKeysTest {
  private final World world = new World();
  private final Identity owner = world.join(Role.OWNER);
  private final Secret key = world.importKey(KeyScope.READ_WRITE);

  @Test
  void aKeyHasEveryShopAndEveryScopeButTokensManage() {
    Actor actor =
        world.check(key, world.shop, SETTINGS_READ, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE).actor();

    assertThat(actor.id().value()).isEqualTo("api_key:" + world.account.systemId().value());
    assertThat(actor.display()).isEmpty();
    assertRefused(Reason.INSUFFICIENT_SCOPE, () -> world.check(key, null, TOKENS_MANAGE));
    assertRefused(Reason.SESSION_REQUIRED, actor::requireSession);
    assertRefused(
        Reason.SHOP_NOT_OWNED,
        () -> world.check(key, world.addShop(world.newAccount(), Samples.domain())));
  }

  @Test
  void aKeyThatCouldNeverBePresentedOrIsAnothersIsNotImported() {
    for (String text : List.of("mqsft_old", "", "clé", "a\nb")) {
      assertRefused(
          Reason.INVALID_REQUEST,
          () ->
              world
                  .the(ManageImportedKeys.class)
                  .put(world.operator, world.account.id(), new Secret(text), "x", KeyScope.READ));
    }
    assertRefused(
        Reason.NAME_TAKEN,
        () ->
            world
                .the(ManageImportedKeys.class)
                .put(world.operator, world.newAccount().id(), key, "x", KeyScope.READ));
  }

  @Property(seed = "1")
  void theStrictestModeIsInForceUnlessTheOverrideBeatsThemAll(
      @ForAll LegacyMode global,
      @ForAll LegacyMode service,
      @ForAll LegacyMode own,
      @ForAll Optional<LegacyMode> override) {
    World tried =
        new World(
            new MemoryStore(),
            MirrorAge.UNLIMITED,
            new RatchetSettings(LegacyMode.DENY, override.orElse(null)));
    Secret presented = tried.importKey(KeyScope.ADMIN);
    tried.the(TurnRatchet.class).setGlobal(tried.operator, global);
    tried.the(TurnRatchet.class).set(tried.operator, tried.account.id(), service);
    tried
        .store
        .legacyModes()
        .setByOwner(tried.session(tried.logIn(tried.join(Role.OWNER))).requireOwner(), own);

    LegacyMode expected = override.orElse(Collections.max(List.of(global, service, own)));

    if (expected == LegacyMode.DENY) {
      assertRefused(Reason.LEGACY_KEYS_DENIED, () -> tried.actor(presented));
    } else {
      assertThat(((LegacyActor) tried.actor(presented)).isDeprecated())
          .isEqualTo(expected == LegacyMode.WARN);
    }
    assertThat(tried.monitor.globalMode).isEqualTo(global);
    assertThat(tried.monitor.heard).containsExactly(expected.code());
  }

  @Test
  void anOwnerMayGoStricterAndBackButNotBelowThePlatform() {
    world.the(TurnRatchet.class).set(world.operator, world.account.id(), LegacyMode.WARN);

    assertThat(
            world.the(OverseeLegacyKeys.class).setMode(asOwner(), LegacyMode.DENY).ratchet().mode())
        .isEqualTo(LegacyMode.DENY);
    assertThat(
            world.the(OverseeLegacyKeys.class).setMode(asOwner(), LegacyMode.WARN).ratchet().mode())
        .isEqualTo(LegacyMode.WARN);
    assertRefused(
        Reason.MANAGED_EXTERNALLY,
        () -> world.the(OverseeLegacyKeys.class).setMode(asOwner(), LegacyMode.ALLOW));

    SessionActor member = world.signedIn(Role.MEMBER);
    assertRefused(
        Reason.OWNER_REQUIRED,
        () -> world.the(OverseeLegacyKeys.class).setMode(member, LegacyMode.DENY));
    assertRefused(Reason.OWNER_REQUIRED, () -> world.the(OverseeLegacyKeys.class).report(member));
  }

  @Test
  void theReportShowsWhatEachKeyReallyUsed() {
    Secret idle = world.importKey(KeyScope.ADMIN);
    world.check(key, world.shop, SETTINGS_READ);
    assertRefused(
        Reason.SHOP_NOT_OWNED, () -> world.check(key, Samples.domain(), SETTINGS_DEPLOY_LIVE));
    world.clock.advance(Duration.ofDays(1));
    world.check(key, world.otherShop, SETTINGS_WRITE);
    world.the(TurnRatchet.class).setGlobal(world.operator, LegacyMode.DENY);
    assertRefused(Reason.LEGACY_KEYS_DENIED, () -> world.actor(key));

    LegacyReport report = world.the(OverseeLegacyKeys.class).report(asOwner());

    LegacyKey used =
        new LegacyKey(LegacyKeyId.of(key), world.account.systemId(), KeyScope.READ_WRITE);
    assertThat(report.keys())
        .extracting(each -> each.key().id(), LegacyReport.KeyReport::use)
        .containsExactlyInAnyOrder(
            tuple(LegacyKeyId.of(idle), null),
            tuple(
                used.id(),
                new LegacyUse(
                    used,
                    world.clock.instant(),
                    new Tally(4, 1, 0),
                    Set.of(SETTINGS_READ, SETTINGS_WRITE),
                    Set.of(world.shop, world.otherShop))));
    assertThat(report.daily().values()).containsExactly(new Tally(2, 0, 0), new Tally(2, 1, 0));
    assertThat(world.monitor.heard).doesNotContain("mismatch");
  }

  @Test
  void anAccountIsReadyAfterThirtyDaysInWhichAKeyCouldHaveBeenHeard() {
    world.clock.advance(Duration.ofDays(29));
    world.actor(key);

    world.clock.advance(Duration.ofDays(30).minusMillis(1));
    assertThat(world.the(OverseeLegacyKeys.class).report(asOwner()))
        .returns(29L, LegacyReport::quietDays)
        .returns(false, LegacyReport::isReadyToDeny);
    world.clock.advance(Duration.ofMillis(1));
    assertThat(world.the(OverseeLegacyKeys.class).report(asOwner()).isReadyToDeny()).isTrue();

    world.importKey(KeyScope.READ);
    assertThat(world.the(OverseeLegacyKeys.class).report(asOwner()).quietDays()).isZero();
  }

  @Test
  void requestsWriteNothingAndAFlushThatFailsLosesNothing() {
    List<LegacyUse> writes = new ArrayList<>();
    AtomicBoolean down = new AtomicBoolean(true);
    BufferedLegacyUsage buffer =
        new BufferedLegacyUsage(
            new LegacyUsage() {
              @Override
              public boolean hasAny(Permit permit) {
                return false;
              }

              @Override
              public List<LegacyUse> ofAccount(SystemAccountId account) {
                return List.of();
              }

              @Override
              public SortedMap<LocalDate, Tally> dailySince(LocalDate first) {
                return new TreeMap<>();
              }

              @Override
              public void add(LegacyUse use) {
                if (down.getAndSet(false)) {
                  throw Reason.STORE_UNAVAILABLE.because("Down.");
                }
                writes.add(use);
              }
            },
            world.store.accounts());
    LegacyKey used = new LegacyKey(LegacyKeyId.of(key), world.account.systemId(), KeyScope.READ);

    Race.of(
        100,
        i -> {
          buffer.add(LegacyUse.request(used, LegacyMode.ALLOW, Samples.NOW));
          return i;
        });
    assertRefused(Reason.STORE_UNAVAILABLE, buffer::flush);
    buffer.flush();
    buffer.flush();

    assertThat(writes).extracting(LegacyUse::tally).containsExactly(new Tally(100, 0, 0));
  }

  private SessionActor asOwner() {
    return world.session(world.logIn(owner));
  }

  @Test
  void anImportedKeyIsKnownWithoutAskingTheOtherSourceWhichIsAskedAboutAnyOther() {
    List<String> asked = new ArrayList<>();
    LegacyKeys other =
        credential -> {
          asked.add(credential.reveal());
          return Examination.finished(Optional.empty());
        };
    MemoryStore store = new MemoryStore();
    World both = new World(store, RecogniseLegacyKey.among(List.of(other)));

    assertThat(both.actor(both.importKey(KeyScope.READ)).tenant()).isEqualTo(both.account.tenant());
    assertRefused(Reason.INVALID_CREDENTIAL, () -> both.actor(new Secret("other")));
    assertThat(asked).containsExactly("other");
  }
}
