package dev.storekey.application.app;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.authentication.AppSettings;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import dev.storekey.testing.Agent;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeApps;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RegisteredAppsTest {
  private static final String BACK = "https://planner.test/callback";
  private static final App.Keys KEYS = new App.Keys(URI.create("https://planner.test/keys"), null);

  private final World world = new World();

  private static RegisterApp.Registered register(World in, App.Keys keys, String... methods) {
    return in.the(RegisterApp.class)
        .register(
            in.the(FakeApps.class)
                .registrationOf(
                    new App.Description(null, "Planner", List.of(BACK), List.of(methods), keys)),
            Samples.DEVICE);
  }

  private App authenticate(ClientId id, Secret secret, String assertion) {
    return world
        .the(AuthenticateApp.class)
        .of(
            new AuthenticateApp.Proof(
                id == null ? null : id.value(),
                Stream.ofNullable(secret).toList(),
                assertion == null ? null : new Secret(assertion),
                Samples.DEVICE));
  }

  @Test
  void anAppThatNamesNoMethodGetsASecretAndMustShowIt() {
    RegisterApp.Registered made = register(world, null);
    ClientId id = made.app().id();

    assertThat(made.method()).isEqualTo("client_secret_basic");
    assertThat(authenticate(id, made.secret(), null)).isEqualTo(made.app());
    assertRefused(Reason.INVALID_CLIENT, () -> authenticate(id, new Secret("a guess"), null));
    assertRefused(Reason.INVALID_CLIENT, () -> authenticate(id, made.secret(), id.value() + " 1"));
    assertRefused(Reason.INVALID_CLIENT, () -> authenticate(null, made.secret(), null));
    assertThat(world.rateLimiter.rationed)
        .containsExactly("registration " + Samples.DEVICE.network(), "registrations");
  }

  @Test
  void anAppThatSignsNeedsANewAssertionEachTime() {
    RegisterApp.Registered made = register(world, KEYS, App.BY_SIGNATURE);
    String assertion = made.app().id().value() + " 1";

    assertThat(made.secret()).isNull();
    assertThat(authenticate(null, null, assertion)).isEqualTo(made.app());
    assertRefused(Reason.INVALID_CLIENT, () -> authenticate(null, null, assertion));
    assertRefused(Reason.INVALID_CLIENT, () -> authenticate(made.app().id(), null, null));
  }

  @Test
  void aRegistrationIsKeptForADayAndForNinetyOnceItHasTokens() {
    ClientId unused = register(world, null, App.NO_PROOF).app().id();
    ClientId used = register(world, null, App.NO_PROOF).app().id();
    new Agent(world, used).connect(world.signedIn(Role.MEMBER), SETTINGS_READ);
    Registrations registrations = world.the(Registrations.class);

    world.clock.advance(Duration.ofDays(1));
    assertThat(registrations.find(unused)).isEmpty();
    world.clock.advance(Duration.ofDays(88));
    assertThat(registrations.find(used)).isPresent();
    world.clock.advance(Duration.ofDays(1));
    assertThat(registrations.find(used)).isEmpty();
  }

  @Test
  void aServerThatTakesOnlyListedAppsRegistersNone() {
    World closed =
        new World(
            new MemoryStore(),
            new AppSettings("https://auth.test", false, AppSettings.USUAL_LIFETIME));

    assertRefused(Reason.NOT_FOUND, () -> register(closed, null));
  }

  @Test
  void anOwnerSeesTheAppsThatAreConnectedOrDecidedOn() {
    SessionActor owner = world.signedIn(Role.OWNER);
    Agent connected = new Agent(world);
    Agent blocked = new Agent(world, register(world, null).app().id());
    Agent unknown = new Agent(world, new ClientId("bygone"));
    connected.connect(owner, SETTINGS_READ);
    world
        .the(RevokeCliToken.class)
        .revoke(owner, connected.connect(owner, SETTINGS_READ).id().value());
    world.mint(world.logIn(world.join(Role.OWNER)), ShopSet.ALL);
    blocked.decide(world.account.id(), AppRules.Decision.BLOCKED);
    unknown.decide(world.account.id(), AppRules.Decision.BLOCKED);

    List<CliToken> grants =
        world
            .the(ListCliTokens.class)
            .ofApps(owner, PageRequest.first())
            .map(ListCliTokens.Listed::token)
            .items();

    assertThat(grants).hasSize(1);
    assertThat(
            world
                .the(DecideOnApps.class)
                .among(
                    world
                        .the(KnownAccounts.class)
                        .administeredBy(world.operator, world.account.id()),
                    grants))
        .map(DecideOnApps.Entry::id, DecideOnApps.Entry::name)
        .containsExactly(
            tuple(blocked.id(), "Planner"),
            tuple(unknown.id(), null),
            tuple(connected.id(), "Planner '✓"));
    assertThat(world.events)
        .filteredOn(event -> event.action() == Action.APP_BLOCKED)
        .map(event -> event.names().target())
        .containsExactly("Planner", null);
    assertRefused(
        Reason.INVALID_REQUEST,
        () -> unknown.decide(world.account.id(), AppRules.Decision.APPROVED));
  }
}
