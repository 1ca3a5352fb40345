package dev.storekey.application.platform;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.audit.ChainedJournal;
import dev.storekey.application.audit.DailyAllowance;
import dev.storekey.application.audit.Journal;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.application.team.ManageServiceAccounts;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.application.token.RotateCliToken;
import dev.storekey.application.token.RunDeviceLogin;
import dev.storekey.application.workspace.InviteForPlatform;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.SelfServe;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.token.Rotation;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The limits of a self-serve workspace, which are the lower ones. */
class QuotasTest {
  private final World world = new World();
  private final Account sandbox =
      new Platform(world).provision(SelfServe.workspaceOf(Samples.person().user()), null);
  private final Identity founder = world.setRole(sandbox, Samples.person(), Role.OWNER);
  private final Secret jwt = world.logIn(founder, sandbox).jwt();
  private final SessionActor owner = world.session(jwt);

  @Test
  void tokensStopAtTheLimitAndOneThatEndsMakesRoom() {
    List<IssuedToken> tokens =
        Stream.generate(() -> world.mint(jwt, ShopSet.ALL)).limit(1000).toList();
    assertExceeded("tokens", 1000, () -> world.mint(jwt, ShopSet.ALL));

    String first = tokens.get(0).token().id().value();
    assertExceeded("tokens", 1000, () -> rotate(first, Duration.ofHours(1)));
    rotate(first, Duration.ZERO);

    world.the(RevokeCliToken.class).revoke(owner, tokens.get(1).token().id().value());
    world.mint(jwt, ShopSet.ALL);
    assertExceeded("tokens", 1000, () -> world.mint(jwt, ShopSet.ALL));
    world.mint(world.logIn(world.join(Role.OWNER)), ShopSet.ALL);

    world.clock.advance(Duration.ofDays(366));
    world.mint(world.logIn(founder, sandbox).jwt(), ShopSet.ALL);
  }

  @Test
  void invitesStopAtTheLimitButThePlatformsDoNot() {
    Teammate boss = world.the(AuthenticatePerson.class).in(owner);
    IntStream.range(0, 500).forEach(any -> Teams.invite(world, boss, Role.MERCH, null));
    assertExceeded("invites", 500, () -> Teams.invite(world, boss, Role.MERCH, null));

    world
        .the(InviteForPlatform.class)
        .create(
            world.operator,
            sandbox.id(),
            new InviteForPlatform.Order(Samples.person().email(), "OWNER", null, null, null),
            true);
  }

  @Test
  void serviceAccountsStopAtTheLimit() {
    Runnable create =
        () -> world.the(ManageServiceAccounts.class).create(owner, "Sync", "MERCH", ShopSet.ALL);
    IntStream.range(0, 50).forEach(any -> create.run());

    assertExceeded("service_accounts", 50, create);
  }

  @Test
  void themesStopAtTheLimitAndThoseThatExistCanStillBeSaved() {
    ShopDomain shop = world.addShop(sandbox, Samples.domain());
    IntConsumer save =
        theme ->
            world
                .the(EditSettings.class)
                .save(
                    owner,
                    shop,
                    new Target("t" + theme),
                    new EditSettings.Draft(
                        SettingsJson.EMPTY, NamedVersion.NONE, NamedVersion.NONE, null));
    IntStream.range(0, 200).forEach(save);

    assertExceeded("themes", 200, () -> save.accept(200));
    save.accept(0);
  }

  @Test
  void theOldestSessionGivesWayToANewOne() {
    world.clock.advance(Duration.ofSeconds(1));
    List<Secret> later =
        Stream.generate(() -> world.logIn(founder, sandbox).jwt())
            .limit(Session.MAX_PER_MEMBER - 1)
            .toList();
    world.session(jwt);

    world.session(world.logIn(founder, sandbox).jwt());

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.session(jwt));
    later.forEach(world::session);
  }

  @Test
  void aPersonWhoHasMadeADaysChangesCanStillRevokeAndSignInAndStopsNobodyElse() {
    List<AuditEvent> recorded = new ArrayList<>();
    Journal journal =
        new DailyAllowance(
            new ChainedJournal(world.store, message -> Sha256.hex(message), recorded::add));
    BiConsumer<SessionActor, Action> does =
        (who, action) ->
            journal.recordAlways(AuditEvent.by(who, action, "x", world.clock.instant()), () -> {});
    journal.recordIf(
        AuditEvent.by(owner, Action.TOKEN_CREATED, "not made", world.clock.instant()), () -> false);
    IntStream.range(0, 10_000).forEach(any -> does.accept(owner, Action.ACCOUNT_RENAMED));

    assertThat(
            assertRefused(Reason.RATE_LIMITED, () -> does.accept(owner, Action.TOKEN_CREATED))
                .detail())
        .contains("10,000 changes a day");
    Stream.of(Action.TOKEN_REVOKED, Action.SESSION_STARTED, Action.SETTINGS_ROLLED_BACK)
        .forEach(action -> does.accept(owner, action));
    does.accept(
        world.session(
            world.logIn(world.setRole(sandbox, Samples.person(), Role.MEMBER), sandbox).jwt()),
        Action.TOKEN_CREATED);
    world.clock.advance(Duration.ofDays(1));
    does.accept(owner, Action.TOKEN_CREATED);
    assertThat(recorded).hasSize(10_005);
  }

  @Test
  void anAnonymousDeviceLoginIsSmall() {
    ShopSet many =
        ShopSet.parse(Stream.generate(() -> Samples.domain().value()).limit(200).toList());

    assertRefused(
        Reason.INVALID_REQUEST,
        () ->
            world
                .the(RunDeviceLogin.class)
                .begin(new RunDeviceLogin.Order(null, null, many, null), Samples.DEVICE));
  }

  private void rotate(String token, Duration overlap) {
    world.the(RotateCliToken.class).rotate(owner, token, new Rotation(overlap, false));
  }

  private static void assertExceeded(String quota, long limit, Runnable attempt) {
    assertThat(assertRefused(Reason.QUOTA_EXCEEDED, attempt).extensions())
        .containsEntry("quota", quota)
        .containsEntry("limit", limit);
  }

  @Test
  void trustsStopAtTheLimitAndSoDoTheShopsThatTheyName() {
    Delegations delegations = new Delegations(world);
    ShopSet many =
        ShopSet.parse(
            IntStream.range(0, 500)
                .mapToObj(any -> world.addShop(sandbox, Samples.domain()).value())
                .toList());
    delegations.trust(owner, Delegations.MAIN, many, Scope.SETTINGS_READ);
    IntStream.range(0, 48)
        .forEach(
            any -> delegations.trust(owner, Delegations.MAIN, ShopSet.ALL, Scope.SETTINGS_READ));

    assertThat(
            assertRefused(
                    Reason.QUOTA_EXCEEDED,
                    () -> delegations.trust(owner, Delegations.MAIN, many, Scope.SETTINGS_READ))
                .extensions())
        .containsEntry("quota", "trusted_shops");
    delegations.trust(owner, Delegations.MAIN, ShopSet.ALL, Scope.SETTINGS_READ);
    assertThat(
            assertRefused(
                    Reason.QUOTA_EXCEEDED,
                    () ->
                        delegations.trust(
                            owner, Delegations.MAIN, ShopSet.ALL, Scope.SETTINGS_READ))
                .extensions())
        .containsEntry("quota", "trusts");
  }
}
