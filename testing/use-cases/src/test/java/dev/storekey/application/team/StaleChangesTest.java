package dev.storekey.application.team;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.rules.ChangeRules;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.testing.Staff;
import dev.storekey.testing.World;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A change that names a version is refused once the thing has another. */
class StaleChangesTest {
  private static final Precondition STALE = Precondition.oneOf(List.of("earlier"));

  private final World world = new World();
  private final Staff staff = new Staff(world);
  private final AccountId id = world.account.id();
  private final Administrator owner = Administrator.of(staff.boss);

  @Test
  void ofAMember() {
    Identity mo = world.join(Role.MERCH);
    ManageMembers members = world.the(ManageMembers.class);

    assertRefused(
        Reason.PRECONDITION_FAILED,
        () -> members.put(world.operator, id, mo, "MEMBER", null, null, null, STALE));
    assertRefused(
        Reason.PRECONDITION_FAILED, () -> members.remove(world.operator, id, mo.user(), STALE));
    assertRefused(
        Reason.PRECONDITION_FAILED,
        () -> world.the(ManageTeam.class).remove(staff.boss, mo.user(), STALE));
    assertThat(staff.membershipOf(mo).role()).isEqualTo(Role.MERCH);
  }

  @Test
  void ofARoleAServiceAccountAndTheRules() {
    staff.define("reader", SETTINGS_READ);
    String service = staff.service("MERCH", ShopSet.ALL).id().value();

    assertRefused(
        Reason.PRECONDITION_FAILED,
        () -> world.the(DefineRoles.class).delete(owner, "reader", STALE));
    assertRefused(
        Reason.PRECONDITION_FAILED,
        () -> world.the(ManageServiceAccounts.class).delete(staff.owner, service, STALE));
    assertRefused(
        Reason.PRECONDITION_FAILED,
        () ->
            world
                .the(ChangeRules.class)
                .change(owner, new WorkspaceRules.Change(7L, null, null, null), STALE));
  }
}
