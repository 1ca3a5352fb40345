package dev.storekey.application.authentication;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.legacy.OverseeLegacyKeys;
import dev.storekey.application.legacy.TurnRatchet;
import dev.storekey.application.port.session.SessionJwts;
import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.policy.GuardedRequest;
import dev.storekey.domain.policy.PathPattern;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.policy.RequestPath;
import dev.storekey.domain.policy.Rule;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeSigner;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class GuardRequestTest {
  private static final Policy SCOPED =
      Policy.NONE.withScope("orders:read", "Read orders", Set.of(Role.MERCH));
  private static final Set<Scope> ORDERS = Scope.named(List.of("orders:read"));
  private static final Policy POLICY =
      SCOPED
          .withRule(
              new Rule(Set.of(), PathPattern.parse("/orders/{shop}"), ORDERS, Rule.ANY_CREDENTIAL))
          .withRule(
              new Rule(
                  Set.of(), PathPattern.parse("/keys"), Set.of(), Set.of(PrincipalType.API_KEY)))
          .withRule(
              new Rule(
                  Set.of(),
                  PathPattern.parse("/robots"),
                  Set.of(),
                  Set.of(PrincipalType.CLI_TOKEN)))
          .withRule(new Rule(Set.of(), PathPattern.parse("/open"), Set.of(), Set.of()));

  private final World world = new World(new MemoryStore(), POLICY);
  private final Secret merch = world.logIn(world.join(Role.MERCH));
  private final Secret token =
      world.mint(merch, ShopSet.only(world.shop), ORDERS.iterator().next()).text();
  private final Secret key = world.importKey(KeyScope.READ);
  private final String orders = "/orders/" + world.shop.value();

  private PrincipalType admitted(String path, Secret credential, boolean inCookie) {
    return world
        .the(GuardRequest.class)
        .decide(
            new GuardedRequest("GET", RequestPath.parse(path)),
            () -> new GuardRequest.Presented(credential, inCookie),
            world.the(DirectReads.class))
        .map(permit -> permit.actor().id().type())
        .orElse(null);
  }

  @Test
  void aRuleAsksForItsScopesAndTheShopInThePath() {
    assertThat(admitted(orders, token, false)).isEqualTo(PrincipalType.CLI_TOKEN);
    assertThat(admitted(orders, merch, true)).isEqualTo(PrincipalType.CONSOLE_USER);
    assertThat(admitted("/open", new Secret("junk"), false)).isNull();
    assertRefused(
        Reason.INSUFFICIENT_SCOPE,
        () -> admitted(orders, world.logIn(world.join(Role.OWNER)), false));
    assertRefused(
        Reason.SHOP_NOT_IN_GRANT,
        () -> admitted("/orders/" + world.otherShop.value(), token, false));
    assertRefused(Reason.SHOP_NOT_OWNED, () -> admitted("/orders/no_domain", token, false));
  }

  @Test
  void aRuleTakesOnlyItsKindsOfCredential() {
    Secret keyInCookie = world.the(AuthenticateBrowser.class).signInWithKey(key, Samples.DEVICE);

    assertThat(admitted("/robots", token, false)).isEqualTo(PrincipalType.CLI_TOKEN);
    assertRefused(Reason.INVALID_CREDENTIAL, () -> admitted("/robots", merch, false));
    assertRefused(Reason.INVALID_CREDENTIAL, () -> admitted("/robots", merch, true));
    assertRefused(Reason.INVALID_CREDENTIAL, () -> admitted("/keys", token, false));
    assertRefused(Reason.INVALID_CREDENTIAL, () -> admitted("/keys", keyInCookie, true));
  }

  @Test
  void aRuleForKeysOnlyIsBeyondTheRatchetAndNoEvidenceAgainstTurningIt() {
    world.the(TurnRatchet.class).setGlobal(world.operator, LegacyMode.DENY);

    assertThat(admitted("/keys", key, false)).isEqualTo(PrincipalType.API_KEY);
    assertThat(world.the(OverseeLegacyKeys.class).report(world.signedIn(Role.OWNER)).daily())
        .isEmpty();
    assertRefused(Reason.LEGACY_KEYS_DENIED, () -> admitted(orders, key, false));
  }

  @Test
  void aJwtIsVerifiedOnce() {
    FakeSigner signer = new FakeSigner();
    Meanwhile meanwhile = new Meanwhile();
    World watched =
        new World(new MemoryStore(), POLICY, meanwhile.watching(SessionJwts.class, signer));
    Secret jwt = watched.logIn(watched.join(Role.MERCH));
    meanwhile.before("verify", () -> meanwhile.failNext("verify"));

    assertThat(
            watched
                .the(GuardRequest.class)
                .decide(
                    new GuardedRequest("GET", RequestPath.parse("/orders/" + watched.shop.value())),
                    () -> new GuardRequest.Presented(jwt, false),
                    watched.the(DirectReads.class)))
        .isPresent();
  }
}
