package dev.storekey.application.app;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.authentication.AppSettings;
import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.AuthenticateServiceKey;
import dev.storekey.application.authentication.DirectReads;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.token.ReportLeakedTokens;
import dev.storekey.application.token.RotateCliToken;
import dev.storekey.application.token.SurrenderCredential;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.AppUse;
import dev.storekey.domain.access.PlatformCaller;
import dev.storekey.domain.access.ServiceKey;
import dev.storekey.domain.access.ServiceRight;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.policy.AppPolicy;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.policy.Resource;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.Rotation;
import dev.storekey.domain.token.TokenText;
import dev.storekey.testing.Agent;
import dev.storekey.testing.Approvals;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AppsTest {
  private static final String MCP = "https://auth.test/mcp";
  private static final String ORDERS = "https://orders.test";

  private final World world = new World();
  private final Agent agent = new Agent(world);
  private final Identity mo = world.join(Role.MEMBER);

  @BeforeEach
  void addAResource() {
    world.policy =
        world.policy.withApps(
            AppPolicy.NONE.withResource(
                new Resource(new ResourceUri(ORDERS), "Orders", Set.of(SETTINGS_READ))));
  }

  @Test
  void aCodeLastsAMinuteAndNeedsItsAppAndItsVerifier() {
    Secret code = agent.codeFrom(person(), null, null, SETTINGS_READ);
    Secret stale = agent.codeFrom(person(), null, null, SETTINGS_READ);
    assertRefused(Reason.INVALID_GRANT, () -> new Agent(world).exchange(code));
    assertRefused(Reason.INVALID_GRANT, () -> agent.exchange(code, "x".repeat(43)));
    world.clock.advance(Duration.ofMinutes(1).minusMillis(1));
    IssuedAppTokens tokens = agent.exchange(code);

    world.clock.advance(Duration.ofMillis(1));

    assertRefused(Reason.INVALID_GRANT, () -> agent.exchange(stale));
    assertRefused(Reason.INVALID_GRANT, () -> agent.exchange(code, "x".repeat(43)));
    assertThat(world.actor(tokens.access()).app())
        .as("whoever has only seen the code ends nothing")
        .contains(new AppUse(agent.id(), mo.user(), null));
    assertRefused(Reason.INVALID_GRANT, () -> agent.exchange(code));
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(tokens.access()));
  }

  @Test
  void noTextOfAGrantPassesForAnother() {
    Secret code = agent.codeFrom(person(), null, null, SETTINGS_READ);
    IssuedAppTokens tokens = agent.exchange(code);
    String access = tokens.access().reveal();
    IssuedToken plain = world.mint(world.logIn(mo), null);

    for (String text :
        List.of(
            tokens.refresh().reveal(),
            tokens.refresh().reveal().replace("mqsfr_", "mqsfa_"),
            access.substring(0, 19) + "f" + access.substring(20),
            TokenText.of(new Secret(code.reveal() + " " + Agent.VERIFIER)).whole().reveal(),
            access.replace(tokens.id().value(), plain.token().id().value()))) {
      assertRefused(Reason.INVALID_CREDENTIAL, () -> world.actor(new Secret(text)));
    }
    assertRefused(Reason.INVALID_GRANT, () -> agent.refresh(tokens.access()));
    assertRefused(Reason.INVALID_GRANT, () -> new Agent(world).refresh(tokens.refresh()));
    assertRefused(
        Reason.CANNOT_ROTATE,
        () ->
            world
                .the(RotateCliToken.class)
                .rotate(person(), tokens.id().value(), new Rotation(Duration.ZERO, false)));
    assertThat(agent.refresh(tokens.refresh()).id()).isEqualTo(tokens.id());
  }

  @Test
  void anAccessTokenLastsAnHourAndAGrantThirtyDaysUnusedAndNoLongerThanTheRulesAllow() {
    IssuedAppTokens used = agent.connect(person(), SETTINGS_READ);
    IssuedAppTokens idle = agent.connect(person(), SETTINGS_READ);
    assertThat(world.actor(used.access()).expiresAt())
        .contains(world.clock.instant().plus(Duration.ofHours(1)));
    world.clock.advance(Duration.ofHours(1));
    assertRefused(Reason.CREDENTIAL_EXPIRED, () -> world.actor(used.access()));

    world.clock.advance(Duration.ofDays(30).minusHours(1).minusMillis(1));
    IssuedAppTokens next = agent.refresh(used.refresh());
    world.clock.advance(Duration.ofMillis(1));
    assertRefused(Reason.INVALID_GRANT, () -> agent.refresh(idle.refresh()));

    new Approvals(world).setRules(30L, null, null);
    assertRefused(Reason.CREDENTIAL_EXPIRED, () -> world.actor(next.access()));
    assertRefused(Reason.INVALID_GRANT, () -> agent.refresh(next.refresh()));
  }

  @Test
  void aTokenForAResourceWorksOnlyThereAndOneForNoneWorksAnywhere() {
    Secret bound =
        agent.exchange(agent.codeFrom(person(), ORDERS + "/", null, SETTINGS_READ)).access();
    Secret free = agent.connect(person(), SETTINGS_READ).access();
    ResourceUri orders = new ResourceUri(ORDERS);
    ResourceUri mcp = new ResourceUri(MCP);

    assertThat(Stream.of(orders, mcp, null).map(at -> isActive(world.operator, bound, at)))
        .containsExactly(true, false, false);
    assertThat(Stream.of(orders, mcp, null).map(at -> isActive(world.operator, free, at)))
        .containsOnly(true);
    assertThat(Stream.of(orders, mcp, null).map(at -> isActive(keyFor(orders), bound, at)))
        .containsExactly(true, false, true);
    assertThat(Stream.of(orders, mcp, null).map(at -> isActive(keyFor(mcp), bound, at)))
        .containsOnly(false);
    assertRefused(Reason.INVALID_CREDENTIAL, () -> world.actor(bound));
  }

  @Test
  void aPersonIsOfferedOnlyWhatTheyHoldAndNeverLiveChangesForAnUnverifiedApp() {
    String everything =
        agent.ask(null, SETTINGS_READ, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE, TOKENS_MANAGE);
    AnswerApp answers = world.the(AnswerApp.class);
    assertThat(answers.review(person(), everything).offered())
        .containsOnly(SETTINGS_READ, SETTINGS_WRITE);
    assertRefused(
        Reason.INVALID_REQUEST,
        () -> agent.codeFrom(person(), null, null, SETTINGS_READ, SETTINGS_DEPLOY_LIVE));
    assertRefused(
        Reason.INVALID_REQUEST,
        () -> answers.approve(person(), agent.ask(ORDERS), List.of("settings:write"), null));

    agent.decide(world.account.id(), AppRules.Decision.APPROVED);

    assertThat(answers.review(person(), everything).offered())
        .containsOnly(SETTINGS_READ, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE);
    assertThat(answers.review(world.signedIn(Role.MERCH), everything).offered())
        .containsOnly(SETTINGS_READ, SETTINGS_WRITE);
    Secret access = agent.connect(person(), SETTINGS_READ, SETTINGS_DEPLOY_LIVE).access();
    assertThat(world.actor(access).holds(SETTINGS_DEPLOY_LIVE)).isTrue();
    agent.decide(world.account.id(), AppRules.Decision.UNDECIDED);
    assertThat(world.actor(access).grant().scopes()).containsOnly(SETTINGS_READ);
  }

  @Test
  void aServerThatTakesOnlyListedAppsStopsOneThatIsTakenOffTheList() {
    World closed =
        new World(
            new MemoryStore(), new AppSettings("https://auth.test", false, Duration.ofHours(1)));
    Agent listed = new Agent(closed);
    assertRefused(Reason.INVALID_REQUEST, () -> listed.ask(null));
    closed.policy = Policy.NONE.withApps(AppPolicy.NONE.withApp(listed.id(), null));
    IssuedAppTokens tokens = listed.connect(closed.signedIn(Role.OWNER), SETTINGS_DEPLOY_LIVE);

    closed.policy = Policy.NONE;

    assertRefused(Reason.ACCESS_REVOKED, () -> closed.actor(tokens.access()));
    assertRefused(Reason.INVALID_CLIENT, () -> listed.refresh(tokens.refresh()));
  }

  @Test
  void anAgentsRequestCountsAsItsPersonsAndEndsWhenTheAppIsBlocked() {
    Approvals approvals = new Approvals(world).required();
    String request =
        approvals.stageAndAsk(world.actor(agent.connect(person(), SETTINGS_WRITE).access()), "{}");
    assertRefused(Reason.APPROVAL_REQUIRED, () -> approvals.approve(person(), request));

    agent.decide(world.account.id(), AppRules.Decision.BLOCKED);

    assertRefused(
        Reason.REQUEST_CLOSED, () -> approvals.approve(world.signedIn(Role.OWNER), request));
  }

  @Test
  void eitherOfAGrantsTokensEndsItWhenItIsReportedOrGivenUp() {
    for (Function<IssuedAppTokens, Secret> which :
        List.<Function<IssuedAppTokens, Secret>>of(
            IssuedAppTokens::access, IssuedAppTokens::refresh)) {
      IssuedAppTokens leaked = agent.connect(person(), SETTINGS_READ);
      IssuedAppTokens givenUp = agent.connect(person(), SETTINGS_READ);

      world.the(ReportLeakedTokens.class).report(List.of(which.apply(leaked)), Samples.DEVICE);
      world.the(SurrenderCredential.class).surrender(which.apply(givenUp));

      Stream.of(leaked, givenUp)
          .forEach(
              tokens ->
                  assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(tokens.access())));
    }
  }

  private SessionActor person() {
    return world.session(world.logIn(mo));
  }

  private PlatformCaller keyFor(ResourceUri resource) {
    Secret text = new Secret("a key");
    Policy policy =
        Policy.NONE.withServiceKey(
            new ServiceKey("api", text.hash(), Set.of(ServiceRight.INTROSPECT), resource));
    return new AuthenticateServiceKey(List.of(), () -> policy).serviceKey(text);
  }

  private boolean isActive(PlatformCaller caller, Secret token, ResourceUri at) {
    return world
        .the(Authenticate.class)
        .introspect(caller, token, at, world.the(DirectReads.class))
        .isPresent();
  }
}
