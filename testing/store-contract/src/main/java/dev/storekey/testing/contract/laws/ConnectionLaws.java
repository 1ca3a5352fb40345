package dev.storekey.testing.contract.laws;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.authentication.AuthenticateScimToken;
import dev.storekey.application.federation.FindScimUsers;
import dev.storekey.application.federation.ManageConnections;
import dev.storekey.application.federation.ManageScimToken;
import dev.storekey.application.federation.ProvisionUsers;
import dev.storekey.application.port.federation.ConnectionProviders;
import dev.storekey.application.token.ReportLeakedTokens;
import dev.storekey.application.token.SurrenderCredential;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.session.ProviderSession;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Company;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A connection's provider can always take access away, and no slip of its own or of the platform's
 * gives any.
 */
public interface ConnectionLaws extends StoreUnderTest {
  @Test
  default void aPutThatLeavesOutWhatWouldLoosenOrDestroyIsRefusedByName() {
    World world = new World(store());
    Company acme = new Company(world, null);
    new Staff(world).define("viewer", SETTINGS_READ);
    acme.subjectClaim = "uid";
    acme.connect("viewer", false);
    acme.owner("ada");
    SsoConnection before = acme.connect("viewer", true);

    Map.of(
            "subject_claim",
            order(acme, acme.issuer, null, "viewer", true),
            "default_role",
            order(acme, acme.issuer, "uid", null, true),
            "enforce",
            order(acme, acme.issuer, "uid", "viewer", null))
        .forEach(
            (field, order) ->
                assertThat(assertRefused(Reason.INVALID_REQUEST, () -> acme.put(order)).detail())
                    .startsWith(field));

    assertThat(acme.connection()).isEqualTo(before);
  }

  @Test
  default void aNewIssuerOrClaimEndsMembershipsOnlyIfTheRequestSaysSo() {
    Company acme = new Company(new World(store()), "MERCH");
    acme.logIn("ada");

    assertRefused(
        Reason.CONNECTION_IN_USE,
        () -> acme.put(order(acme, acme.issuer + "/new", null, "MERCH", false)));
    assertRefused(
        Reason.CONNECTION_IN_USE, () -> acme.put(order(acme, acme.issuer, "uid", "MERCH", false)));
    assertThat(acme.memberOf("ada")).isPresent();
  }

  @Test
  default void aSecretStaysWithItsIssuer() {
    Company acme = new Company(new World(store()), null);
    acme.put(
        new ManageConnections.Order(
            acme.issuer,
            "storekey",
            new Secret("s"),
            null,
            null,
            List.of(acme.domain),
            null,
            false,
            false));

    assertThat(acme.put(order(acme, acme.issuer, null, null, false)).client().secret()).isNotNull();
    assertThat(acme.put(order(acme, acme.issuer + "/new", null, null, false)).client().secret())
        .isNull();
  }

  @Test
  default void aKnownUserIsDeactivatedWhateverElseIsWrongWithTheRequest() {
    Company acme = new Company(new World(store()), null);
    acme.provision("ada", null);

    assertRefused(Reason.INVALID_REQUEST, () -> acme.update("ada", false, "no-such-role"));

    assertThat(acme.memberOf("ada")).isEmpty();
  }

  @Test
  default void anOrphanedTokenFindsOneUserAndRemovesThemButNeverTheLastOwner() {
    World world = new World(store());
    Company acme = new Company(world, null);
    FindScimUsers find = world.the(FindScimUsers.class);
    FindScimUsers.Range all = FindScimUsers.Range.of(null, null);
    Stream.of("ada", "bob", "eve").forEach(name -> acme.provision(name, null));
    SessionActor eve = acme.owner("eve").person().session();

    world.remove(new Identity(acme.founder.login().user(), null));

    assertThat(
            find.with(acme.scim(), FindScimUsers.Key.EXTERNAL_ID, "ada", any -> true, all).total())
        .isEqualTo(1);
    acme.update("ada", false, null);
    world.the(ProvisionUsers.class).delete(acme.scim(), acme.person("bob").user().value());
    assertThat(Stream.of("ada", "bob").map(acme::memberOf)).containsOnly(Optional.empty());
    assertRefused(Reason.LAST_OWNER, () -> acme.update("eve", false, null));
    assertRefused(Reason.ACCESS_REVOKED, () -> acme.update("ada", true, null));
    assertRefused(Reason.ACCESS_REVOKED, () -> find.all(acme.scim(), all));
    assertThat(world.the(ManageScimToken.class).isOrphanedFor(eve)).isTrue();
  }

  @Test
  default void onlyTheProvidersOwnChangeFromInactiveToActiveUndoesAnOwnersRemoval() {
    World world = new World(store());
    Company acme = new Company(world, null);
    acme.provision("ada", null);
    world.remove(acme.person("ada"));

    assertThat(acme.update("ada", true, null).isActive()).isFalse();
    acme.update("ada", false, null);
    assertThat(acme.update("ada", true, null).isActive()).isTrue();
  }

  @Test
  default void aNewcomerWithTheAddressOfAScimUserOfAnotherIdIsRefusedWithThatCause() {
    World world = new World(store());
    Company acme = new Company(world, "MERCH");
    acme.provision("ada", null);

    assertThat(
            assertRefused(
                    Reason.NOT_A_MEMBER,
                    () ->
                        acme.logIn(
                            acme.idToken("00u1", acme.person("ada").email(), null),
                            world.account.id()))
                .detail())
        .contains("externalId");

    acme.update("ada", false, null);
    acme.disconnect();
    acme.connect("MERCH", false);
    assertRefused(
        Reason.NOT_A_MEMBER,
        () ->
            acme.logIn(acme.idToken("00u1", acme.person("ada").email(), null), world.account.id()));
  }

  @Test
  default void aRehireIsRestoredAndNeverAsAnOwner() {
    Company acme = new Company(new World(store()), null);
    acme.provision("ada", null);
    acme.owner("ada");
    acme.update("ada", false, null);

    acme.provision("ada", null);

    assertThat(acme.memberOf("ada").orElseThrow().role()).isEqualTo(Role.MERCH);
  }

  @Test
  default void removingARoleAddsNoScope() {
    World world = new World(store());
    Company acme = new Company(world, null);
    new Staff(world).define("viewer", SETTINGS_READ);
    acme.provision("ada", "viewer");

    acme.update("ada", null, "");

    assertThat(world.actor(acme.logIn("ada")).grant().scopes()).containsExactly(SETTINGS_READ);
  }

  @Test
  default void aRolesNameMatchesInAnyCase() {
    World world = new World(store());
    Company acme = new Company(world, null);
    new Staff(world).define("viewer", SETTINGS_READ);

    assertThat(acme.provision("ada", "Viewer").role().map(AssignedRole::name)).contains("viewer");
    assertThat(acme.provision("bob", "member").role()).contains(Role.MEMBER);
  }

  @Test
  default void aScimTokenEndsInEveryWayThatALeakedTokenDoes() {
    World world = new World(store());
    Company acme = new Company(world, null);
    List<Consumer<Secret>> ways =
        List.of(
            token -> world.the(ReportLeakedTokens.class).report(List.of(token), Samples.DEVICE),
            world.the(SurrenderCredential.class)::surrender);

    for (Consumer<Secret> way : ways) {
      Secret token = world.the(ManageScimToken.class).create(acme.founder);
      way.accept(token);
      assertRefused(
          Reason.INVALID_CREDENTIAL, () -> world.the(AuthenticateScimToken.class).bearer(token));
    }
  }

  @Test
  default void anAddressCountsOnlyIfItsAccountIsManagedInTheDomainsAndGoogleMustSaySo() {
    Company acme = new Company(new World(store()), "MERCH");

    assertThat(
            assertRefused(Reason.NOT_A_MEMBER, () -> logInManagedBy(acme, "elsewhere.test"))
                .detail())
        .contains("(hd)");
    acme.issuer = "https://accounts.google.com";
    acme.connect("MERCH", false);
    assertRefused(Reason.NOT_A_MEMBER, () -> logInManagedBy(acme, null));
    logInManagedBy(acme, acme.domain);
    assertThat(acme.memberOf("ada")).isPresent();
    acme.disconnect();
  }

  @Test
  default void anAddressThatIsNotVerifiedIsNamedAsTheCause() {
    Company acme = new Company(new World(store()), "MERCH");

    assertThat(
            assertRefused(
                    Reason.NOT_A_MEMBER,
                    () -> acme.logIn(acme.idToken("ada", null, null), acme.account.id()))
                .detail())
        .contains("email_verified");
  }

  private static ManageConnections.Order order(
      Company acme, String issuer, String claim, String defaultRole, Boolean enforce) {
    return new ManageConnections.Order(
        issuer, "storekey", null, null, claim, List.of(acme.domain), defaultRole, enforce, false);
  }

  private static void logInManagedBy(Company acme, String hostedDomain) {
    World world = acme.world;
    acme.logIn(
        world.providers.sign(
            acme.connection().client(),
            new ConnectionProviders.Claims(
                "ada",
                acme.person("ada").email(),
                hostedDomain,
                new ProviderSignIn(
                    new ProviderSession(acme.issuer, "ada", null), world.clock.instant()))),
        acme.account.id());
  }
}
