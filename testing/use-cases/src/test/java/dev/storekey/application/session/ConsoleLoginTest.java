package dev.storekey.application.session;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.identity.NoPasswords;
import dev.storekey.application.port.identity.CodeFlow;
import dev.storekey.application.port.identity.PasswordSignIn;
import dev.storekey.application.port.identity.ProviderError;
import dev.storekey.application.port.identity.ProviderTokens;
import dev.storekey.application.port.identity.SignOnTokens;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.net.URI;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConsoleLoginTest {
  /** Takes the one code that it gave out, for the attempt that it gave it to. */
  private static final class OneTrip implements CodeFlow {
    final ProviderTokens tokens = new ProviderTokens(new Secret("access"), new Secret("id"));
    String code;

    @Override
    public URI begin(Attempt attempt, String provider) {
      code = attempt.state() + attempt.nonce() + attempt.verifier().reveal();
      return URI.create("https://provider.test/" + provider);
    }

    @Override
    public SignOnTokens complete(Attempt attempt, Secret given) {
      if (!given.reveal().equals(attempt.state() + attempt.nonce() + attempt.verifier().reveal())) {
        throw ProviderError.unexplained();
      }
      return new SignOnTokens(tokens, null);
    }

    @Override
    public String nonceFrom(String random) {
      return random;
    }
  }

  private final OneTrip flow = new OneTrip();
  private final World world = new World(new MemoryStore(), flow);
  private final Identity ada = world.join(Role.MEMBER);
  private final StartConsoleSession console = world.the(StartConsoleSession.class);
  private final SingleSignOn signOn = world.the(SingleSignOn.class);

  private StartConsoleSession.Step start(Identity person) {
    return start(person, StartConsoleSession.Aim.NONE);
  }

  private StartConsoleSession.Step start(Identity person, StartConsoleSession.Aim aim) {
    return console.start(
        new Proof.Tokens(world.provider.tokenFor(person), null), Samples.DEVICE, aim);
  }

  private Secret ticketOf(Identity person) {
    return ((StartConsoleSession.MustChoose) start(person)).ticket();
  }

  @Test
  void aMemberOfOneAccountIsSignedInAndAnInvitedStrangerJoinsNothingUntilTheyAnswer() {
    StartConsoleSession.Aim invited = new StartConsoleSession.Aim(null, true);
    Identity stranger = Samples.person();

    assertThat(
            ((StartConsoleSession.SignedIn) start(ada, invited))
                .session()
                .claims()
                .grant()
                .scopes())
        .contains(SETTINGS_DEPLOY_LIVE);
    assertRefused(Reason.NOT_A_MEMBER, () -> start(stranger));
    Secret ticket = ((StartConsoleSession.MustAnswerInvite) start(stranger, invited)).ticket();
    assertThat(console.holderOf(ticket).identity()).isEqualTo(stranger);
    assertRefused(
        Reason.NOT_A_MEMBER, () -> console.finish(ticket, world.account.id(), Samples.DEVICE));
  }

  @Test
  void aLoginThatNamesAnAccountEntersThatOneOrNone() {
    Account second = world.newAccount();
    StartConsoleSession.Aim aim = new StartConsoleSession.Aim(second.id(), false);
    assertRefused(Reason.NOT_A_MEMBER, () -> start(ada, aim));

    world.setRole(second, ada, Role.OWNER);

    assertThat(((StartConsoleSession.SignedIn) start(ada, aim)).session().session().account())
        .isEqualTo(second.id());
  }

  @Test
  void aMemberOfSeveralChoosesAmongTheirOwnWithATicket() {
    Account second = world.newAccount();
    Secret ticket = ticketOf(world.setRole(second, ada, Role.OWNER));
    Identity withoutEmail = new Identity(ada.user(), null);
    assertThat(console.holderOf(ticket).identity()).isEqualTo(ada);
    assertThat(console.holderOf(ticketOf(withoutEmail)).identity()).isEqualTo(withoutEmail);
    assertThat(console.finish(ticket, second.id(), Samples.DEVICE).session().account())
        .isEqualTo(second.id());
    assertRefused(
        Reason.NOT_A_MEMBER, () -> console.finish(ticket, world.newAccount().id(), Samples.DEVICE));
  }

  @Test
  void aTicketEndsAfterFiveMinutesOrWithTheKillSwitch() {
    Secret first = ticketOf(world.setRole(world.newAccount(), ada, Role.OWNER));
    world.clock.advance(Duration.ofMinutes(5));
    assertRefused(Reason.AUTHENTICATION_FAILED, () -> console.holderOf(first));
    Secret second = ticketOf(ada);
    String newKey = world.the(RotateSigningKey.class).rotate(world.operator, true);
    assertRefused(Reason.AUTHENTICATION_FAILED, () -> console.holderOf(second));
    assertThat(world.the(PublishKeys.class).jwks())
        .extracting(key -> key.get("kid"))
        .containsExactly(newKey);
  }

  @Test
  void aTripToTheProviderEndsInItsTokensAndWhereThePersonWasGoing() {
    SingleSignOn.Departure trip = signOn.depart("okta", "/tokens");
    assertThat(trip.provider()).hasPath("/okta");
    assertThat(signOn.returnTo(trip.state(), trip.envelope())).contains("/tokens");
    assertThat(signOn.complete(trip.state(), trip.envelope(), new Secret(flow.code), null))
        .isEqualTo(new SignOnTokens(flow.tokens, null));
  }

  @Test
  void aTripNeedsItsOwnEnvelopeAndACode() {
    Secret another = signOn.depart(null, "/").envelope();
    SingleSignOn.Departure trip = signOn.depart(null, "/");
    assertThat(signOn.returnTo(trip.state(), another)).isEmpty();
    assertRefused(
        Reason.AUTHENTICATION_FAILED,
        () -> signOn.complete(trip.state(), null, new Secret(flow.code), null));
    assertRefused(
        Reason.AUTHENTICATION_FAILED,
        () -> signOn.complete(trip.state(), trip.envelope(), null, null));
    assertThat(
            assertRefused(
                    Reason.AUTHENTICATION_FAILED,
                    () -> signOn.complete(trip.state(), trip.envelope(), new Secret(" "), null))
                .detail())
        .contains("did not sign you in");
  }

  @Test
  void aPasswordLoginHasAPasswordOrBothHalvesOfAnAnswer() {
    Secret given = new Secret("given");
    assertThat(Proof.ofLogin("ada", given, null, null)).isEqualTo(new Proof.Password("ada", given));
    assertThat(Proof.ofLogin("ada", null, given, given))
        .isEqualTo(new Proof.Answer("ada", given, given));
    assertThat(
            Stream.<Runnable>of(
                    () -> Proof.ofLogin("ada", null, null, null),
                    () -> Proof.ofLogin("ada", given, given, null),
                    () -> Proof.ofLogin("ada", given, null, given))
                .map(
                    login ->
                        assertRefused(Reason.INVALID_REQUEST, login).extensions().get("field")))
        .containsExactly("password", "answer", "state");
  }

  @Test
  void aProviderThatTakesNoPasswordsTakesNoAnswers() {
    Secret given = new Secret("given");
    assertRefused(Reason.INVALID_REQUEST, () -> new NoPasswords().signIn("ada", given));
    assertThat(new NoPasswords().answer(given, given)).isEqualTo(new PasswordSignIn.Failed());
  }
}
