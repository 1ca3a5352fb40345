package dev.storekey.application.session;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Staff;
import dev.storekey.testing.World;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a change of the policy does to the credentials that exist. */
class ChangingPolicyTest {
  private static final Scope PACK = new Scope("orders:pack");

  private final World world = new World();

  @Test
  void aNewScopeReachesASessionAtItsRenewalAndNeverAToken() {
    Secret jwt = world.logIn(world.join(Role.MEMBER));
    Secret token = world.mint(jwt, ShopSet.ALL).text();

    packIsHeldBy(Role.OWNER, Role.MEMBER);

    assertThat(world.actor(jwt).holds(PACK)).isFalse();
    assertThat(renewed(jwt).holds(PACK)).isTrue();
    assertThat(world.actor(token).holds(PACK)).isFalse();
    assertThat(renewed(world.logIn(world.join(Role.MERCH))).holds(PACK)).isFalse();
  }

  @Test
  void itDoesNotReachASessionWhoseHolderHasAnotherRoleNow() {
    Identity ada = world.join(Role.MERCH);
    Secret jwt = world.logIn(ada);
    world.setRole(world.account, ada, Role.MEMBER);

    packIsHeldBy(Role.MEMBER);

    assertThat(renewed(jwt).grant().scopes()).isEqualTo(RoleScopes.BUILT_IN.ofBuiltIn(Role.MERCH));
  }

  @Test
  void aScopeThatNoRoleHoldsDropsOutOfEveryCredentialAndTheRestGoesOnWorking() {
    packIsHeldBy(Role.OWNER);
    Staff staff = new Staff(world);
    Secret owner = world.logIn(world.join(Role.OWNER));
    Secret token = world.mint(owner, ShopSet.ALL, PACK, SETTINGS_READ).text();
    staff.define("packer", PACK, SETTINGS_READ);
    Secret packer = world.logIn(staff.hire("packer", null));

    packIsHeldBy();

    assertThat(world.actor(owner).holds(PACK)).isFalse();
    assertThat(Stream.of(token, packer))
        .allSatisfy(
            each -> assertThat(world.actor(each).grant().scopes()).containsExactly(SETTINGS_READ));
  }

  private void packIsHeldBy(Role... roles) {
    world.policy = Policy.NONE.withScope(PACK.name(), "", Set.of(roles));
  }

  private Actor renewed(Secret jwt) {
    return world.actor(world.the(RenewSession.class).renew(world.session(jwt), null).jwt());
  }
}
