package dev.storekey.application.session;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.authentication.AuthenticateIdentity;
import dev.storekey.application.identity.ProviderWithStep;
import dev.storekey.application.port.identity.IdentityProvider;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.revocation.ProviderLogouts;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Company;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeIdentityProvider;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackChannelLogoutTest {
  private final Meanwhile meanwhile = new Meanwhile();
  private final Store store = new MemoryStore();
  private final World world =
      new World(store, meanwhile.watching(Sessions.class, store.sessions()));
  private final EndProviderSessions logout = world.the(EndProviderSessions.class);
  private final Identity ada = world.join(Role.OWNER);
  private final Account other = world.newAccount();

  private Secret notice(String subject, String sid) {
    return world.provider.tokenFor(
        new LogoutNotice(FakeIdentityProvider.ISSUER, subject, sid, world.clock.instant()));
  }

  private List<Session> live() {
    return store
        .sessions()
        .coveredBy(
            new LogoutNotice(FakeIdentityProvider.ISSUER, ada.user().value(), null, Samples.NOW))
        .filter(session -> session.endedAt() == null)
        .toList();
  }

  @Test
  void theMainProvidersSidReachesASessionThatWasChosenWithATicketAndOneSwitchedToFromIt() {
    world.setRole(other, ada, Role.MERCH);
    Secret token = world.provider.tokenFor(ada);
    StartConsoleSession console = world.the(StartConsoleSession.class);
    Secret ticket =
        ((StartConsoleSession.MustChoose)
                console.start(
                    new Proof.Tokens(token, null), Samples.DEVICE, StartConsoleSession.Aim.NONE))
            .ticket();
    SessionActor first =
        world.session(console.finish(ticket, world.account.id(), Samples.DEVICE).jwt());
    world.the(SwitchAccount.class).to(first, other.id(), Samples.DEVICE);
    Session unrelated = world.logIn(ada, other).session();
    world.events.clear();

    logout.on(notice(null, token.reveal()));

    assertThat(live()).containsExactly(unrelated);
    assertThat(world.events)
        .allMatch(
            event -> event.source() == Source.PROVIDER && event.action() == Action.SESSION_ENDED)
        .extracting(AuditEvent::account)
        .containsExactlyInAnyOrder(world.account.id(), other.id());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSwitchThatRacesWithItLeavesNoSession(boolean logoutIsInside) {
    world.setRole(other, ada, Role.MERCH);
    SessionActor session = world.session(world.logIn(ada));
    Runnable logOut = () -> logout.on(notice(ada.user().value(), null));
    Runnable switchOver =
        () ->
            Teams.outcomeOf(
                () -> world.the(SwitchAccount.class).to(session, other.id(), Samples.DEVICE));

    meanwhile.before(logoutIsInside ? "add" : "end", logoutIsInside ? logOut : switchOver);
    (logoutIsInside ? switchOver : logOut).run();

    assertThat(live()).isEmpty();
  }

  @Test
  void aTokenThatFailedIsTakenAgainButOneThatWorkedEndsNoLaterSession() {
    world.logIn(ada);
    Secret token = notice(ada.user().value(), null);

    meanwhile.failNext("end");
    assertRefused(Reason.STORE_UNAVAILABLE, () -> logout.on(token));
    logout.on(token);
    assertThat(live()).isEmpty();

    world.clock.advance(Duration.ofSeconds(1));
    world.logIn(ada);
    logout.on(token);
    world.clock.advance(Duration.ofMinutes(10).minusMillis(1001));
    logout.on(token);
    world.clock.advance(Duration.ofMillis(1));
    assertRefused(Reason.INVALID_REQUEST, () -> logout.on(token));
    assertThat(live()).hasSize(1);
  }

  @Test
  void aProviderReachesOnlyItsOwnPeopleEvenUnderTheMainOnesName() {
    Company acme = new Company(world, "MERCH");
    acme.issuer = FakeIdentityProvider.ISSUER;
    acme.connect("MERCH", false);
    Secret byMain = world.logIn(ada);
    Secret byConnection = acme.logIn(ada.user().value());

    logout.on(acme.logoutToken(ada.user().value(), null));
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(byConnection));
    assertThat(live())
        .extracting(Session::id)
        .containsExactly(world.session(byMain).login().session());

    world.clock.advance(Duration.ofSeconds(1));
    Secret again = acme.logIn(ada.user().value());
    logout.on(notice(ada.user().value(), null));
    assertThat(live())
        .extracting(Session::id)
        .containsExactly(world.session(again).login().session());
    Stream.of(acme.idToken("ada"), new Secret("x"))
        .forEach(token -> assertRefused(Reason.INVALID_REQUEST, () -> logout.on(token)));
  }

  @Test
  void aTokenFromBeforeALogoutOpensNoRouteAndAnotherPersonsStillDoes() {
    Secret before = world.provider.tokenFor(ada);
    Identity bo = world.join(Role.MEMBER);
    Secret bos = world.provider.tokenFor(bo);
    IdentityProvider wrapped = new ProviderWithStep(world.provider, (person, token) -> {});
    AuthenticateIdentity identities =
        new AuthenticateIdentity(wrapped, world.the(ProviderLogouts.class));
    Secret token = notice(ada.user().value(), null);

    logout.on(token);

    assertThat(wrapped.verifyLogout(token)).isPresent();
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> identities.token(before));
    assertRefused(
        Reason.CREDENTIAL_REVOKED,
        () -> world.the(IdentifyPerson.class).by(new Proof.Tokens(before, null), Samples.DEVICE));
    assertThat(identities.token(bos)).isEqualTo(bo);
  }

  @Test
  void aLogoutThatNamesAPersonEndsTheirSessionsThatDoNotSayWhereTheyBegan() {
    Session unmarked =
        Samples.session(world.memberships().find(world.account.id(), ada.user()).orElseThrow());
    store.sessions().add(unmarked);

    logout.on(notice(ada.user().value(), null));

    assertThat(store.sessions().find(unmarked.id()).orElseThrow().endedAt()).isNotNull();
  }

  @Test
  void aConnectionsLogoutIsCountedAndItsEarlierTokenAdmitsNobody() {
    Company acme = new Company(world, "MERCH");
    Secret before = acme.idToken("bo");

    logout.on(acme.logoutToken("bo", null));

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> acme.logIn(before, world.account.id()));
    assertThat(acme.memberOf("bo")).isEmpty();
    assertThat(world.rateLimiter.rationed).contains("logouts " + acme.connection().id().value());
  }
}
