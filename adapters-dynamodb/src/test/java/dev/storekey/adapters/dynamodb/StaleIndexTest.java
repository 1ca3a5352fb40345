package dev.storekey.adapters.dynamodb;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ManageShops;
import dev.storekey.application.federation.ManageConnections;
import dev.storekey.application.session.EndOtherSessions;
import dev.storekey.application.team.DefineRoles;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Company;
import dev.storekey.testing.Staff;
import dev.storekey.testing.World;
import dev.storekey.testing.host.StubServer;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** DynamoDB's index lags behind the table. Here it never catches up, and no decision may suffer. */
class StaleIndexTest {
  @AutoClose private final Wiretap tap = new Wiretap();
  private final World world = new World(tap.store);
  private final Staff staff = new Staff(world);

  @BeforeEach
  void emptyTheIndex() {
    tap.meddler =
        (call, passOn) ->
            call.body().contains("\"IndexName\"")
                ? new StubServer.Answer(200, "{\"Items\":[],\"Count\":0}")
                : passOn.get();
  }

  @Test
  void signingOutEverywhereElseMissesNoSession() {
    Identity bob = world.join(Role.MEMBER);
    Secret other = world.logIn(bob);

    world.the(EndOtherSessions.class).of(world.session(world.logIn(bob)));

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(other));
  }

  @Test
  void aRemovedShopLeavesALimit() {
    Identity bob =
        staff.hire("MEMBER", ShopSet.parse(List.of(world.shop.value(), world.otherShop.value())));

    world.the(ManageShops.class).remove(world.operator, world.account.id(), world.shop);
    world.addShop(world.account, world.shop);

    assertRefused(Reason.SHOP_NOT_IN_GRANT, () -> world.check(world.logIn(bob), world.shop));
  }

  @Test
  void aRoleOrAConnectionThatHasAMemberIsSeenToBeInUse() {
    staff.define("viewer", Scope.SETTINGS_READ);
    staff.hire("viewer", null);
    Company acme = new Company(world, "MERCH");
    acme.logIn("ada");

    assertRefused(
        Reason.ROLE_IN_USE,
        () ->
            world
                .the(DefineRoles.class)
                .delete(Administrator.of(staff.boss), "viewer", Precondition.NONE));
    assertRefused(
        Reason.CONNECTION_IN_USE,
        () ->
            acme.put(
                new ManageConnections.Order(
                    acme.issuer + "/new",
                    "storekey",
                    null,
                    null,
                    null,
                    List.of(),
                    "MERCH",
                    false,
                    false)));
  }

  @Test
  void anOwnerMayStepDownWhileThereIsAnother() {
    world.join(Role.OWNER);

    assertThat(
            world
                .the(ManageTeam.class)
                .assign(
                    staff.boss, staff.owner.login().user(), "MERCH", null, null, Precondition.NONE)
                .isActiveOwner())
        .isFalse();
  }
}
