package dev.storekey.application.session;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.cookie.Envelopes;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.federation.Callback;
import dev.storekey.domain.session.ProviderSession;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.testing.Company;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectionLoginsTest {
  private static final String SHARED = "/auth/callback";

  private final World world = new World();
  private final Company acme = new Company(world, "MERCH");
  private final ConnectionSignOn signOn = world.the(ConnectionSignOn.class);

  private Identified answer(String path, String iss) {
    SingleSignOn.Departure left = signOn.depart(acme.account.id(), null, "/team").orElseThrow();
    return signOn.complete(
        left.state(),
        left.envelope(),
        new ConnectionSignOn.Answer(path, iss, acme.idToken("ada"), null));
  }

  @Test
  void theDefaultRoleIsForAVerifiedAddressInTheDomainsOfSomebodyWhoWasNeverAMember() {
    AccountId id = acme.account.id();
    for (Email email :
        Arrays.asList(
            null,
            new Email("ada@sub." + acme.domain),
            new Email("ada@x" + acme.domain),
            new Email("ada@localhost"))) {
      assertRefused(Reason.NOT_A_MEMBER, () -> acme.logIn(acme.idToken("ada", email, null), id));
    }
    SessionActor ada =
        world.session(
            acme.logIn(
                acme.idToken("ada", new Email("Ada@" + acme.domain.toUpperCase(Locale.ROOT)), null),
                id));

    assertThat(ada.login().user().value())
        .isEqualTo("sso." + acme.connection().id().value() + "." + Sha256.hex("ada"));
    assertThat(acme.memberOf("ada").orElseThrow().role()).isEqualTo(Role.MERCH);
    world.remove(acme.person("ada"));
    assertRefused(Reason.NOT_A_MEMBER, () -> acme.logIn("ada"));
    new Platform(world).suspend(world.account);
    assertRefused(Reason.ACCOUNT_SUSPENDED, () -> acme.logIn("bob"));
    acme.connect(null, false);
    assertRefused(Reason.NOT_A_MEMBER, () -> acme.logIn("bob"));
  }

  @Test
  void itsTokenIsTakenOnlyWithItsAccountNamed() {
    assertRefused(Reason.INVALID_CREDENTIAL, () -> acme.logIn(acme.idToken("ada"), null));
    assertRefused(
        Reason.INVALID_CREDENTIAL,
        () -> acme.logIn(acme.logoutToken("ada", null), acme.account.id()));
    assertThat(
            world
                .the(StartSpaSession.class)
                .start(
                    new Proof.Tokens(acme.idToken("ada"), null),
                    acme.account.id(),
                    null,
                    Samples.DEVICE)
                .issued()
                .session()
                .origin())
        .isEqualTo(new ProviderSession(acme.issuer, "ada", "ada"));
  }

  @Test
  void anAccountOrAnAddressLeadsToItsProviderAndTheAttemptIsNotTheMainOnes() {
    assertThat(signOn.depart(null, Samples.person().email(), "/")).isEmpty();
    assertThat(signOn.depart(world.newAccount().id(), acme.person("ada").email(), "/")).isEmpty();
    SingleSignOn.Departure left =
        signOn.depart(null, acme.person("ada").email(), "/team").orElseThrow();

    assertThat(left.provider()).hasToString(acme.issuer);
    assertThat(signOn.returnTo(left.state(), left.envelope())).contains("/team");
    assertThat(
            new SingleSignOn(null, world.the(Envelopes.class), Samples.ENTROPY)
                .returnTo(left.state(), left.envelope()))
        .isEmpty();
    acme.issuer += "/new";
    acme.connect("MERCH", false);
    assertRefused(
        Reason.AUTHENTICATION_FAILED,
        () ->
            signOn.complete(
                left.state(),
                left.envelope(),
                new ConnectionSignOn.Answer(SHARED, acme.issuer, acme.idToken("ada"), null)));
  }

  @ParameterizedTest
  @CsvSource({
    "https://idp.test, true, shared, own, done",
    "https://idp.test, true, shared, , authentication_failed",
    "https://idp.test, true, shared, other, authentication_failed",
    "https://idp.test, false, own, , done",
    "https://idp.test, false, shared, , authentication_failed",
    "https://idp.test, false, other, , authentication_failed",
    "https://idp.test, false, own, other, authentication_failed",
    "http://localhost:1, false, shared, , done",
    "http://localhost:1, false, shared, other, authentication_failed"
  })
  void aCodeIsRedeemedOnlyIfItsIssuerOrItsAddressShowsWhoseItIs(
      String issuer, boolean sendsIssuer, String address, String iss, String outcome) {
    world.providers.sendIssuer = sendsIssuer;
    acme.issuer = issuer;
    acme.connect("MERCH", false);
    String path =
        Map.of(
                "shared",
                SHARED,
                "own",
                Callback.OWN.pathFor(acme.account.id()),
                "other",
                Callback.OWN.pathFor(new AccountId("other")))
            .get(address);

    assertThat(Teams.outcomeOf(() -> answer(path, "own".equals(iss) ? issuer : iss)))
        .isEqualTo(outcome);
    assertThat(world.providers.secretsSent).hasSize(outcome.equals("done") ? 1 : 0);
  }

  @Test
  void inTheConsoleAnInviteComesBeforeTheDefaultRole() {
    Secret invite =
        Teams.invite(
            world,
            world.the(AuthenticatePerson.class).in(acme.founder),
            Role.OWNER,
            "ada@" + acme.domain);
    StartConsoleSession console = world.the(StartConsoleSession.class);

    Teams.logInWithInvite(world, answer(SHARED, acme.issuer), invite);
    assertThat(acme.memberOf("ada").orElseThrow().role()).isEqualTo(Role.OWNER);

    acme.issuer += "/new";
    acme.connect("MERCH", false);
    console.startFor(answer(SHARED, acme.issuer), Samples.DEVICE, StartConsoleSession.Aim.NONE);
    assertThat(acme.memberOf("ada").orElseThrow().role()).isEqualTo(Role.MERCH);
  }
}
