package dev.storekey.application.federation;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.SpendRefreshCookie;
import dev.storekey.application.session.StartConsoleSession;
import dev.storekey.application.session.StartSpaSession;
import dev.storekey.application.session.StartStoreSession;
import dev.storekey.application.session.SwitchAccount;
import dev.storekey.application.signup.SignUpPasses;
import dev.storekey.application.signup.SignUpSettings;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.token.RunDeviceLogin;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.application.workspace.ChooseWorkspace;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.DeviceCode;
import dev.storekey.domain.token.TokenStatus;
import dev.storekey.testing.Bearer;
import dev.storekey.testing.Company;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EnforceTest {
  private final World world =
      new World(new MemoryStore(), new SignUpSettings(true, 0, 0, List.of()));
  private final Company acme = new Company(world, "MEMBER");

  @Test
  void everyWayInRefusesThoseWhoCameTheMainWayUntilItIsLifted() {
    Identity bob = world.join(Role.MEMBER);
    Account elsewhere = world.newAccount();
    world.setRole(elsewhere, bob, Role.MEMBER);
    Proof proof = new Proof.Tokens(world.provider.tokenFor(bob), null);
    Secret session = world.logIn(bob);
    Secret token = world.mint(session, null).text();
    SessionActor away = world.session(world.logIn(bob, elsewhere).jwt());
    Secret cookie =
        world
            .the(StartSpaSession.class)
            .start(proof, world.account.id(), null, Samples.DEVICE)
            .cookie();
    Secret ticket =
        ((StartConsoleSession.MustChoose)
                world
                    .the(StartConsoleSession.class)
                    .start(proof, Samples.DEVICE, StartConsoleSession.Aim.NONE))
            .ticket();
    Delegations devices = new Delegations(world);
    DeviceCode code = devices.ask(ShopSet.ALL, Scope.SETTINGS_READ);
    devices.approve(world.session(session), code, ShopSet.ALL, Scope.SETTINGS_READ);
    Teammate ada = acme.owner("ada");
    Secret invite = Teams.invite(world, ada, Role.MERCH, null);
    Person byIdentity = new Person(bob, null);
    List<Runnable> ways =
        List.of(
            () -> world.actor(session),
            () -> world.actor(token),
            () -> world.logIn(bob),
            () ->
                world
                    .the(StartSpaSession.class)
                    .start(proof, world.account.id(), null, Samples.DEVICE),
            () -> world.the(StartStoreSession.class).start(proof, world.shop, Samples.DEVICE),
            () ->
                world
                    .the(StartConsoleSession.class)
                    .finish(ticket, world.account.id(), Samples.DEVICE),
            () -> world.the(SwitchAccount.class).to(away, world.account.id(), Samples.DEVICE),
            () -> world.the(SpendRefreshCookie.class).refresh(cookie, null),
            () -> world.the(RunDeviceLogin.class).poll(code.whole(), false),
            () -> world.the(AuthenticatePerson.class).in(byIdentity, world.account.id()),
            () -> world.the(ChooseWorkspace.class).select(byIdentity, world.account.id()),
            () -> world.the(AcceptInvite.class).accept(new Person(Samples.person(), null), invite));
    Supplier<TokenStatus> listed =
        () ->
            world
                .the(ListCliTokens.class)
                .of(ada.person().session(), PageRequest.first(9))
                .items()
                .get(0)
                .status();

    acme.connect("MEMBER", true);
    assertThat(ways.stream().map(Teams::outcomeOf)).containsOnly("sso_required");
    assertThat(listed.get()).isEqualTo(TokenStatus.ORPHANED);
    assertThat(world.the(Authenticate.class).toLogOut(session).id())
        .isEqualTo(ActorId.of(bob.user()));

    acme.connect("MEMBER", false);
    assertThat(ways.stream().map(Teams::outcomeOf)).containsOnly("done");
    assertThat(listed.get()).isEqualTo(TokenStatus.ACTIVE);
  }

  @Test
  void itsOwnPeopleAndWhatIsNoPersonsAreUntouched() {
    List<Secret> credentials =
        new ArrayList<>(
            Stream.of(Bearer.SERVICE_TOKEN, Bearer.JOB_TOKEN, Bearer.IMPORTED_KEY)
                .map(kind -> kind.issueIn(world).credential())
                .toList());
    acme.scim();
    Teammate ada = acme.owner("ada");
    acme.connect("MEMBER", true);
    credentials.add(acme.logIn("newcomer"));
    credentials.add(world.mint(acme.logIn("ada"), null).text());

    assertThat(credentials)
        .allSatisfy(
            credential ->
                assertThat(world.check(credential, world.shop).tenant())
                    .isEqualTo(world.account.tenant()));
    assertThat(acme.provision("bob", null).isActive()).isTrue();
    assertRefused(
        Reason.LAST_OWNER,
        () ->
            world
                .the(ManageTeam.class)
                .remove(
                    world.the(AuthenticatePerson.class).in(ada.person().session()),
                    ada.person().user(),
                    Precondition.NONE));
  }

  @Test
  void anInviteGivesNoPassToSignUpWithTheMainProvider() {
    Secret invite = new Staff(world).invite(acme.owner("ada"), "MEMBER", null);
    acme.connect("MEMBER", true);

    assertRefused(
        Reason.SSO_REQUIRED,
        () ->
            world
                .the(SignUpPasses.class)
                .giveForInvite(new Email("new@elsewhere.test"), invite, Samples.DEVICE));
  }
}
