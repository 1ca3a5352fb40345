package dev.storekey.application.token;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.JobPattern;
import dev.storekey.domain.token.TokenStatus;
import dev.storekey.domain.token.Trust;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrustsTest {
  private final World world = new World();
  private final Delegations ways = new Delegations(world);
  private final ManageTrusts trusts = world.the(ManageTrusts.class);
  private final Identity ada = world.join(Role.OWNER);
  private final SessionActor owner = world.session(world.logIn(ada));
  private final SessionActor heir = world.signedIn(Role.OWNER);
  private final Trust trust =
      ways.trust(
          owner, Delegations.MAIN, ShopSet.only(world.shop), SETTINGS_READ, SETTINGS_DEPLOY_LIVE);

  private Secret newToken() {
    return ways.exchange(ways.job(Delegations.MAIN), null).text();
  }

  @Test
  void aJobGetsTheTrustsRightsForFifteenMinutes() {
    Actor job = world.actor(newToken());

    assertThat(job.grant()).isEqualTo(trust.grant());
    assertThat(job.expiresAt()).contains(world.clock.instant().plus(Duration.ofMinutes(15)));
    assertThat(world.events.get(world.events.size() - 1).target())
        .endsWith(trust.id() + " repository_id=7 ref=refs/heads/main");
  }

  @Test
  void aRefusalDoesNotSpendTheJobsToken() {
    Secret job = ways.job(Delegations.MAIN);

    assertRefused(Reason.INVALID_SCOPE, () -> ways.exchange(job, null, SETTINGS_WRITE));
    assertRefused(Reason.INVALID_SCOPE, () -> ways.exchange(job, ShopSet.ALL));
    assertThat(ways.exchange(job, null, SETTINGS_READ).token().grant().scopes())
        .containsExactly(SETTINGS_READ);
  }

  @Test
  void theMostParticularTrustThatMatchesIsUsed() {
    ways.trust(owner, List.of("repository_id=7"), ShopSet.ALL, SETTINGS_WRITE);

    assertThat(world.actor(newToken()).grant()).isEqualTo(trust.grant());
    assertThat(
            ways.exchange(ways.job(List.of("repository_id=7", "ref=refs/heads/x")), null)
                .token()
                .grant()
                .scopes())
        .containsExactly(SETTINGS_WRITE);
    assertRefused(
        Reason.INVALID_REQUEST,
        () -> ways.exchange(ways.job(List.of("repository_id=8", "ref=refs/heads/main")), null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "repository=acme/shop",
        "repository_id=",
        "repository_id=acme/shop",
        "repository_id=1,ref=refs/heads/*",
        "repository_id=1,a b=c",
        "repository_id=1,ref",
        "repository_id=1,repository_id=2"
      })
  void claimsThatPinNothingOrCouldNeverMatchAreRefused(String claims) {
    assertRefused(
        Reason.INVALID_REQUEST,
        () -> ways.trust(owner, List.of(claims.split(",")), ShopSet.ALL, SETTINGS_READ));
  }

  @Test
  void onlyAnOwnerTrustsAndOnlyAListedIssuer() {
    SessionActor member = world.signedIn(Role.MEMBER);

    assertRefused(
        Reason.OWNER_REQUIRED,
        () -> ways.trust(member, Delegations.MAIN, ShopSet.ALL, SETTINGS_READ));
    assertRefused(Reason.OWNER_REQUIRED, () -> trusts.adopt(member, trust.id()));
    assertRefused(Reason.OWNER_REQUIRED, () -> trusts.delete(member, trust.id()));
    assertRefused(
        Reason.INSUFFICIENT_SCOPE,
        () -> ways.trust(owner, Delegations.MAIN, ShopSet.ALL, TOKENS_MANAGE));
    assertRefused(
        Reason.INVALID_REQUEST,
        () ->
            trusts.create(
                owner,
                "x",
                JobPattern.ofLines("https://other.test", Delegations.MAIN),
                List.of("settings:read"),
                ShopSet.ALL));
  }

  @Test
  void deletingATrustStopsItsTokens() {
    Secret token = newToken();
    assertThat(statuses()).containsExactly(TokenStatus.ACTIVE);
    trusts.delete(heir, trust.id());

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(token));
    assertRefused(Reason.INVALID_REQUEST, this::newToken);
    assertRefused(Reason.NOT_FOUND, () -> trusts.delete(heir, trust.id()));
    assertThat(statuses()).containsExactly(TokenStatus.ORPHANED);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTrustLapsesWithItsOwnerAndAdoptingItRevivesNoToken(boolean leaves) {
    Secret token = newToken();
    if (leaves) {
      world.remove(ada);
    } else {
      world.setRole(world.account, ada, Role.MEMBER);
    }

    assertRefused(Reason.ACCESS_REVOKED, () -> world.actor(token));
    assertRefused(Reason.INVALID_REQUEST, this::newToken);
    assertThat(trusts.list(heir, PageRequest.first(9)).items())
        .containsExactly(new ManageTrusts.Listed(trust, false));

    trusts.adopt(heir, trust.id());
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(token));
    assertThat(world.actor(newToken()).grant()).isEqualTo(trust.grant());
  }

  @Test
  void aTrustAdoptedInTimeOutlastsItsMaker() {
    Secret token = newToken();
    trusts.adopt(heir, trust.id());
    trusts.adopt(heir, trust.id());
    world.remove(ada);

    assertThat(world.actor(token).grant()).isEqualTo(trust.grant());
    assertThat(world.events).extracting(AuditEvent::action).containsOnlyOnce(Action.TRUST_ADOPTED);
  }

  private List<TokenStatus> statuses() {
    return world
        .the(ListCliTokens.class)
        .of(heir, PageRequest.first(9))
        .map(ListCliTokens.Listed::status)
        .items();
  }

  @Test
  void aTrustRestsWhileItsHolderGoesUnconfirmed() {
    World mirrored = new World(new MemoryStore(), new MirrorAge(Duration.ofDays(30)));
    Delegations jobs = new Delegations(mirrored);
    jobs.trust(mirrored.signedIn(Role.OWNER), Delegations.MAIN, ShopSet.ALL, SETTINGS_READ);
    mirrored.clock.advance(Duration.ofDays(30));
    assertRefused(Reason.INVALID_REQUEST, () -> jobs.exchange(jobs.job(Delegations.MAIN), null));
  }

  @Test
  void aMoreParticularTrustBeatsAnOlderOne() {
    List<String> narrower =
        List.of("repository_id=7", "ref=refs/heads/main", "environment=staging");
    world.clock.advance(Duration.ofSeconds(1));
    Trust staging = ways.trust(owner, narrower, ShopSet.ALL, SETTINGS_WRITE);
    assertThat(ways.exchange(ways.job(narrower), null).token().grant()).isEqualTo(staging.grant());
  }

  @Test
  void aTrustGivesNoScopeThatTheOperatorHasSinceTakenAway() {
    Policy earlier = Policy.NONE.withScope("orders:read", "Read orders", Set.of(Role.OWNER));
    World before = new World(world.store, earlier);
    List<String> claims = List.of("project_id=1");
    new Delegations(before)
        .trust(
            before.session(before.logIn(ada, world.account).jwt()),
            claims,
            ShopSet.ALL,
            new Scope("orders:read"));
    assertRefused(Reason.INVALID_SCOPE, () -> ways.exchange(ways.job(claims), null));
  }
}
