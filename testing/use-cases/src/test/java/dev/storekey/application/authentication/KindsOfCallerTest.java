package dev.storekey.application.authentication;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.health.CheckReadiness;
import dev.storekey.application.health.ReadMetrics;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.domain.access.PlatformCaller;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ServiceKey;
import dev.storekey.domain.access.ServiceRight;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.TokenStatus;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What each kind of credential is let in to. */
class KindsOfCallerTest {
  private final World world = new World();
  private final Reads reads = world.the(DirectReads.class);
  private final Secret jwt = world.logIn(world.join(Role.OWNER));

  private PlatformCaller keyThatMay(ServiceRight right) {
    Secret text = new Secret(Samples.unique("key-"));
    world.policy =
        world.policy.withServiceKey(new ServiceKey(right.code(), text.hash(), Set.of(right), null));
    return new AuthenticateServiceKey(List.of(), () -> world.policy).serviceKey(text);
  }

  @Test
  void aServiceKeyDoesOnlyWhatItHasTheRightTo() {
    PlatformCaller metrics = keyThatMay(ServiceRight.METRICS);
    PlatformCaller reader = keyThatMay(ServiceRight.READ).requireReader();
    ReadMetrics scrape = new ReadMetrics(() -> "up 1");

    assertThat(scrape.of(metrics)).isEqualTo("up 1");
    assertRefused(Reason.INSUFFICIENT_SCOPE, () -> scrape.of(reader));
    assertRefused(
        Reason.INSUFFICIENT_SCOPE,
        () -> world.the(Authenticate.class).introspect(metrics, jwt, null, reads));
  }

  @Test
  void theMcpServerTakesATokenAndNoSession() {
    AuthenticateAgent agents = world.the(AuthenticateAgent.class);
    IssuedToken token = world.mint(jwt, ShopSet.ALL);

    assertThat(agents.bearer(token::text, reads).id()).isEqualTo(token.token().id().actorId());
    assertThat(
            assertRefused(Reason.INVALID_CREDENTIAL, () -> agents.bearer(() -> jwt, reads))
                .extensions())
        .containsKey(KnownResources.METADATA);
  }

  @Test
  void anExpiredJwtStillSaysWhatWasSignedAndAForgedOneSaysNothing() {
    UserId person = world.session(jwt).login().user();
    world.clock.advance(Duration.ofDays(1));

    assertThat(world.the(Authenticate.class).signedClaimsOf(jwt, reads).map(SessionClaims::user))
        .contains(person);
    assertThat(world.the(Authenticate.class).signedClaimsOf(new Secret("jwt-forged"), reads))
        .isEmpty();
  }

  @Test
  void aTokenWithAScopeThatHasGoneIsRefusedAndListedAsOrphaned() {
    Policy without = world.policy;
    world.policy = without.withScope("orders:read", "Read orders", Set.of(Role.OWNER));
    Secret token =
        world
            .mint(
                world.logIn(world.join(Role.OWNER)),
                ShopSet.ALL,
                SETTINGS_READ,
                new Scope("orders:read"))
            .text();

    world.policy = without;

    assertRefused(Reason.INVALID_CREDENTIAL, () -> world.actor(token));
    assertThat(world.the(ListCliTokens.class).of(world.session(jwt), PageRequest.first()).items())
        .map(ListCliTokens.Listed::status)
        .containsExactly(TokenStatus.ORPHANED);
  }

  @Test
  void aNodeIsReadyOnlyWhileItsStoreAnswers() {
    Meanwhile meanwhile = new Meanwhile();
    CheckReadiness readiness = new CheckReadiness(meanwhile.watching(Store.class, world.store));
    readiness.requireReady();

    meanwhile.failNext("ping");

    assertRefused(Reason.STORE_UNAVAILABLE, readiness::requireReady);
  }
}
