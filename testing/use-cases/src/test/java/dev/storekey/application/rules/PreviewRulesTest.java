package dev.storekey.application.rules;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Some;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.Trust;
import dev.storekey.testing.Agent;
import dev.storekey.testing.Approvals;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Staff;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PreviewRulesTest {
  private final World world = new World();
  private final Staff staff = new Staff(world);
  private final Secret jwt = world.logIn(world.join(Role.MEMBER));

  private PreviewRules.Impact impactOf(WorkspaceRules next) {
    return world.the(PreviewRules.class).of(staff.boss, next);
  }

  private static WorkspaceRules with(
      Long days, WorkspaceRules.Inviters invites, WorkspaceRules.LiveChanges changes) {
    return WorkspaceRules.DEFAULT.after(new WorkspaceRules.Change(days, invites, changes, null));
  }

  @Test
  void blockingAnAppStopsOnlyItsGrants() {
    Agent blocked = new Agent(world);
    TokenId grant = blocked.connect(world.session(jwt), SETTINGS_READ).id();
    new Agent(world).connect(world.session(jwt), SETTINGS_READ);
    world.mint(jwt, ShopSet.ALL);

    assertThat(
            impactOf(WorkspaceRules.DEFAULT.deciding(blocked.id(), AppRules.Decision.BLOCKED))
                .apps()
                .first())
        .map(CliToken::id)
        .containsExactly(grant);
  }

  @Test
  void onlyWorkingTokensThatWouldEndSoonerAreListedAndTheRestAreCounted() {
    IntStream.range(0, 22).forEach(any -> world.mint(jwt, ShopSet.ALL));
    world
        .the(RevokeCliToken.class)
        .revoke(staff.owner, world.mint(jwt, ShopSet.ALL).token().id().value());

    assertThat(impactOf(with(100L, null, null)).isNone()).isTrue();
    assertThat(impactOf(with(30L, null, null)).shortened())
        .returns(22L, Some::count)
        .returns(2L, Some::more);
  }

  @Test
  void onlyTheInvitesAndTrustsThatTheRulesWouldStopAreListed() {
    Delegations delegations = new Delegations(world);
    Trust deploys =
        delegations.trust(staff.owner, Delegations.MAIN, ShopSet.ALL, SETTINGS_DEPLOY_LIVE);
    delegations.trust(
        staff.owner, List.of("repository_id=8", "ref=refs/heads/main"), ShopSet.ALL, SETTINGS_READ);
    staff.invite(staff.boss, "MERCH", null);
    staff.invite(Teams.teammate(world, Role.MEMBER), "MERCH", null);

    PreviewRules.Impact impact =
        impactOf(with(null, WorkspaceRules.Inviters.OWNERS, WorkspaceRules.LiveChanges.APPROVAL));

    assertThat(impact.trusts().first()).containsExactly(deploys);
    assertThat(impact.invites().count()).isOne();
  }

  @Test
  void aTokenThatOnlyARuleHasStoppedIsToldFromOneThatHasExpired() {
    world.mint(jwt, ShopSet.ALL);
    Identity owner = world.join(Role.OWNER);
    Supplier<Boolean> stoppedByRule =
        () ->
            world
                .the(ListCliTokens.class)
                .of(world.session(world.logIn(owner)), PageRequest.first())
                .items()
                .get(0)
                .stoppedByRule();
    new Approvals(world).setRules(1L, null, null);

    assertThat(stoppedByRule.get()).isFalse();
    world.clock.advance(Duration.ofDays(1));
    assertThat(stoppedByRule.get()).isTrue();
    world.clock.advance(Duration.ofDays(89));
    assertThat(stoppedByRule.get()).isFalse();
  }
}
