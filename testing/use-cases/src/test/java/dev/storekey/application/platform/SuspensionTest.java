package dev.storekey.application.platform;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.AuthenticateBrowser;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.authentication.RecogniseOperator;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.SpaSession;
import dev.storekey.application.session.SpendRefreshCookie;
import dev.storekey.application.session.StartSpaSession;
import dev.storekey.application.session.SwitchAccount;
import dev.storekey.application.signup.SignUpPasses;
import dev.storekey.application.signup.SignUpSettings;
import dev.storekey.application.tenant.OperatorAccount;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.DeviceCode;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SuspensionTest {
  private final World world =
      new World(new MemoryStore(), new SignUpSettings(true, 0, 0, List.of()));
  private final Platform platform = new Platform(world);
  private final Staff staff = new Staff(world);
  private final Delegations ways = new Delegations(world);
  private final Identity ada = world.join(Role.OWNER);
  private final Secret jwt = world.logIn(ada);

  @Test
  void everyWayInIsShutAndResumingOpensItAgain() {
    Account second = world.newAccount();
    SessionActor elsewhere =
        world.session(world.logIn(world.setRole(second, ada, Role.MERCH), second).jwt());
    Proof proof = new Proof.Tokens(world.provider.tokenFor(ada), null);
    SpaSession spa =
        world.the(StartSpaSession.class).start(proof, world.account.id(), null, Samples.DEVICE);
    Secret token = world.mint(jwt, null).text();
    Secret serviceToken = staff.tokenOf(staff.service("MERCH", ShopSet.ALL), null).text();
    Secret key = world.importKey(KeyScope.READ);
    Secret invite = staff.invite(staff.boss, "MERCH", null);
    ways.trust(staff.owner, Delegations.MAIN, ShopSet.ALL, SETTINGS_READ);
    Secret job = ways.job(Delegations.MAIN);
    DeviceCode code = ways.ask(ShopSet.ALL, SETTINGS_READ);
    ways.approve(staff.owner, code, ShopSet.ALL, SETTINGS_READ);
    Map<String, Runnable> attempts = new LinkedHashMap<>();
    attempts.put("session", () -> world.actor(jwt));
    attempts.put("login", () -> world.logIn(ada));
    attempts.put(
        "switch",
        () -> world.the(SwitchAccount.class).to(elsewhere, world.account.id(), Samples.DEVICE));
    attempts.put(
        "app's login",
        () ->
            world
                .the(StartSpaSession.class)
                .start(proof, world.account.id(), null, Samples.DEVICE));
    attempts.put("refresh", () -> world.the(SpendRefreshCookie.class).refresh(spa.cookie(), null));
    attempts.put("token", () -> world.actor(token));
    attempts.put("service account", () -> world.actor(serviceToken));
    attempts.put("key", () -> world.actor(key));
    attempts.put(
        "key's login",
        () -> world.the(AuthenticateBrowser.class).signInWithKey(key, Samples.DEVICE));
    attempts.put(
        "sign-up pass",
        () ->
            world
                .the(SignUpPasses.class)
                .giveForInvite(new Email("new@acme.test"), invite, Samples.DEVICE));
    attempts.put(
        "invite",
        () -> world.the(AcceptInvite.class).accept(new Person(Samples.person(), null), invite));
    attempts.put(
        "team",
        () -> world.the(AuthenticatePerson.class).in(new Person(ada, null), world.account.id()));
    attempts.put("exchange", () -> ways.exchange(job, null));
    attempts.put("device", () -> ways.poll(code));

    platform.suspend(world.account);
    attempts.forEach(
        (name, attempt) ->
            assertThat(Teams.outcomeOf(attempt)).as(name).isEqualTo("account_suspended"));
    assertThat(world.logIn(ada, second).claims().systemAccountId()).isEqualTo(second.systemId());

    platform.resume(world.account);
    world.clock.advance(Duration.ofSeconds(10));
    attempts.forEach(
        (name, attempt) -> assertThat(Teams.outcomeOf(attempt)).as(name).isEqualTo("done"));
  }

  @Test
  void aLogoutWorksMeanwhileAndHoldsAfterwards() {
    platform.suspend(world.account);
    world
        .the(EndSession.class)
        .current(world.the(Authenticate.class).toLogOut(jwt).requireSession());
    platform.resume(world.account);

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(jwt));
  }

  @Test
  void aRepeatIsNotRecordedAndThePersonWhoDidItIs() {
    World run = new World(world.store, new OperatorAccount(world.account.id(), null));
    SessionActor operator = world.session(jwt);
    ChangeAccountStatus change = run.the(ChangeAccountStatus.class);
    RecogniseOperator operators = run.the(RecogniseOperator.class);

    change.set(operators.of(operator), run.account.id(), AccountStatus.SUSPENDED);
    change.set(operators.of(operator), run.account.id(), AccountStatus.SUSPENDED);

    assertThat(run.events)
        .filteredOn(event -> event.action() == Action.ACCOUNT_SUSPENDED)
        .extracting(AuditEvent::account, AuditEvent::actor)
        .containsExactly(tuple(run.account.id(), operator.id()));
    assertRefused(
        Reason.OPERATOR_ACCOUNT,
        () -> change.set(run.operator, world.account.id(), AccountStatus.SUSPENDED));
    assertRefused(Reason.OPERATOR_ACCOUNT, () -> change.delete(run.operator, world.account.id()));
    for (Actor other :
        List.of(
            world.signedIn(Role.MEMBER),
            world.actor(world.mint(jwt, null).text()),
            world.actor(world.importKey(KeyScope.READ)),
            new World().signedIn(Role.OWNER))) {
      assertRefused(Reason.NOT_FOUND, () -> operators.of(other));
    }
  }
}
