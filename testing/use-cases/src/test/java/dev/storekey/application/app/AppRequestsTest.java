package dev.storekey.application.app;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.authentication.CheckAccess;
import dev.storekey.application.authentication.KnownResources;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.policy.AppPolicy;
import dev.storekey.domain.policy.Resource;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Agent;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeApps;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The parameters of an app's requests, and what it is told when they are wrong. */
class AppRequestsTest {
  private static final String MCP = "https://auth.test/mcp";
  private static final String ORDERS = "https://orders.test";

  private final World world = new World();
  private final Agent agent = new Agent(world);
  private final SessionActor mo = world.signedIn(Role.MEMBER);
  private final AuthenticateApp.Proof proof =
      new AuthenticateApp.Proof(agent.id().value(), List.of(), null, Samples.DEVICE);

  @BeforeEach
  void addAResource() {
    world.policy =
        world.policy.withApps(
            AppPolicy.NONE.withResource(
                new Resource(new ResourceUri(ORDERS), "Orders", Set.of(SETTINGS_READ))));
  }

  private AskForConsent.Outcome ask(ClientId app, String state, String... resources) {
    return world
        .the(AskForConsent.class)
        .ask(
            new AskForConsent.Order(
                app.value(),
                null,
                state,
                () ->
                    new AskForConsent.Details(
                        "code", Agent.CHALLENGE, "S256", List.of(), List.of(resources))),
            Samples.DEVICE);
  }

  private IssuedAppTokens exchange(Secret code, String redirectUri, String resource) {
    return world
        .the(ExchangeAppCode.class)
        .exchange(
            proof,
            new ExchangeAppCode.Order(
                code, new Secret(Agent.VERIFIER), redirectUri, List.of(resource)));
  }

  private IssuedAppTokens refresh(IssuedAppTokens last, String scope, String resource) {
    return world
        .the(RefreshAppGrant.class)
        .refresh(
            proof, new RefreshAppGrant.Order(last.refresh(), List.of(scope), List.of(resource)));
  }

  private Map<String, Object> challengeOf(Reason reason, String resource) {
    return world
        .the(CheckAccess.class)
        .noting(
            reason.because("No."),
            List.of("settings:write", "unknown"),
            world.shop.value(),
            resource == null ? null : new ResourceUri(resource))
        .extensions();
  }

  @Test
  void aFaultyRequestGoesBackUnaskedOnlyToAListedAppOrToThisMachine() {
    ClientId local = world.the(FakeApps.class).publish("Local", "http://127.0.0.1/callback");
    ClientId listed = new Agent(world).id();
    world.policy = world.policy.withApps(world.policy.apps().withApp(listed, null));

    assertThat(Stream.of(agent.id(), local, listed))
        .map(app -> ((AskForConsent.Faulty) ask(app, null, MCP, ORDERS)).goesUnasked())
        .containsExactly(false, true, true);
  }

  @Test
  void aRequestWithNowhereSafeToGoIsRefusedAndCounted() {
    assertRefused(Reason.INVALID_REQUEST, () -> ask(agent.id(), "é"));
    assertThat(
            assertRefused(
                    Reason.INVALID_REQUEST,
                    () -> ask(new ClientId("https://gone.test/client.json"), null))
                .detail())
        .contains("404");
    assertThat(world.rateLimiter.rationed)
        .contains(
            "authorization " + Samples.DEVICE.network(),
            "app document " + Samples.DEVICE.network());
  }

  @Test
  void aPersonIsToldWhatIsWithheldAndWhyTheyCanGiveNothing() {
    AnswerApp answer = world.the(AnswerApp.class);
    String id = agent.ask(null, SETTINGS_READ);
    Staff staff = new Staff(world);
    staff.define("reader", SETTINGS_READ);
    SessionActor reader = world.session(world.logIn(staff.hire("reader", null)));

    assertThat(answer.review(mo, id).withheld()).isFalse();
    assertThat(answer.review(mo, agent.ask(null, SETTINGS_READ, SETTINGS_DEPLOY_LIVE)).withheld())
        .isTrue();
    assertThat(answer.review(mo, agent.ask(null, SETTINGS_DEPLOY_LIVE)).obstacle())
        .contains("can give none");
    assertThat(
            assertRefused(
                    Reason.INSUFFICIENT_SCOPE,
                    () -> answer.approve(reader, id, List.of("settings:read"), null))
                .detail())
        .contains("cannot connect apps");
  }

  @Test
  void aRequestForTokensMayRepeatItsAddressAndResourceAndNameNoOther() {
    Secret code = agent.codeFrom(mo, MCP, null, SETTINGS_READ, SETTINGS_WRITE);

    assertRefused(Reason.INVALID_GRANT, () -> exchange(code, "https://planner.test/other", MCP));
    assertRefused(Reason.INVALID_TARGET, () -> exchange(code, null, ORDERS));
    IssuedAppTokens tokens = exchange(code, "https://planner.test/callback", MCP);

    assertRefused(Reason.INVALID_TARGET, () -> refresh(tokens, "settings:read", ORDERS));
    assertRefused(Reason.INVALID_SCOPE, () -> refresh(tokens, "settings:deploy_live", MCP));
    assertThat(refresh(tokens, "settings:read", MCP).allows().scopes())
        .containsExactly(SETTINGS_READ);
    assertThat(world.rateLimiter.rationed).contains("consent " + mo.id().value());
  }

  @Test
  void aSuspendedWorkspacesGrantIsNotRefreshed() {
    IssuedAppTokens tokens = agent.connect(mo, SETTINGS_READ);
    new Platform(world).suspend(world.account);

    assertRefused(Reason.INVALID_GRANT, () -> agent.refresh(tokens.refresh()));
  }

  @Test
  void aRefusalAtAResourceSaysWhereToGetATokenAndForWhat() {
    String metadata = "https://auth.test" + KnownResources.METADATA_PATH;

    assertThat(challengeOf(Reason.INSUFFICIENT_SCOPE, MCP))
        .containsEntry("resource_metadata", metadata + "/mcp")
        .containsEntry("scope", "settings:write");
    assertThat(challengeOf(Reason.INVALID_CREDENTIAL, ORDERS))
        .containsEntry("resource_metadata", metadata + "?resource=" + ORDERS)
        .containsEntry("scope", "settings:read");
    assertThat(challengeOf(Reason.STORE_UNAVAILABLE, ORDERS)).isEmpty();
    assertThat(challengeOf(Reason.INVALID_CREDENTIAL, null)).isEmpty();
  }

  @Test
  void onlyThePolicysResourcesAndTheServersOwnAreKnown() {
    assertThat(world.the(KnownResources.class).described(null).uri().value()).isEqualTo(MCP);
    assertThat(world.the(KnownResources.class).described(ORDERS).name()).isEqualTo("Orders");
    world.the(CheckAccess.class).requireKnown(ORDERS);
    assertRefused(
        Reason.INVALID_REQUEST,
        () -> world.the(CheckAccess.class).requireKnown("https://stock.test"));
  }
}
