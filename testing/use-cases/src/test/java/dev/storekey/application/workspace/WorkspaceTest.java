package dev.storekey.application.workspace;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Naming and resetting a workspace, and finding the one that has a shop. */
class WorkspaceTest {
  private final World world = new World();
  private final Staff staff = new Staff(world);

  private String nameAfter(String typed) {
    world
        .the(RenameWorkspace.class)
        .to(Administrator.of(world.the(AuthenticatePerson.class).in(staff.owner)), typed);
    return world.the(ReadAccount.class).asOwner(staff.owner).name();
  }

  @Test
  void onlyAnOwnerNamesItAndABlankNameShowsItsId() {
    String id = world.account.id().value();
    Teammate member = Teams.teammate(world, Role.MEMBER);
    SessionActor merch = world.signedIn(Role.MERCH);
    world.events.clear();

    assertRefused(
        Reason.OWNER_REQUIRED,
        () -> world.the(RenameWorkspace.class).to(Administrator.of(member), "Mine"));
    assertRefused(Reason.OWNER_REQUIRED, () -> world.the(ReadAccount.class).asOwner(merch));
    assertRefused(Reason.INVALID_REQUEST, () -> nameAfter("x".repeat(201)));
    assertThat(Stream.of("Acme Ltd", "Acme Ltd", " ").map(this::nameAfter))
        .containsExactly("Acme Ltd", "Acme Ltd", id);

    assertThat(world.events)
        .extracting(AuditEvent::action, AuditEvent::target)
        .containsExactly(
            tuple(Action.ACCOUNT_RENAMED, "Acme Ltd"), tuple(Action.ACCOUNT_RENAMED, id));
  }

  @Test
  void aResetFromAPageNeedsTheIdTyped() {
    ResetWorkspace reset = world.the(ResetWorkspace.class);
    Teammate member = Teams.teammate(world, Role.MEMBER);
    world.save(staff.owner, Target.LIVE, "{}", null);
    ReadSettings read = world.the(ReadSettings.class);

    assertRefused(Reason.OWNER_REQUIRED, () -> reset.reset(member, "yes"));
    assertRefused(Reason.INVALID_REQUEST, () -> reset.reset(staff.boss, "yes"));
    assertThat(read.current(staff.owner, world.shop, Target.LIVE).snapshot().number()).isOne();
    assertThat(reset.reset(staff.boss, " " + world.account.id().value())).isEqualTo(world.account);
    assertThat(read.current(staff.owner, world.shop, Target.LIVE).snapshot().number()).isZero();
  }

  @Test
  void aShopsWorkspaceIsNamedOnlyToSomebodyWhoCouldOpenItThere() {
    FindWorkspaceOfShop find = world.the(FindWorkspaceOfShop.class);
    Account second = world.newAccount();
    ShopDomain there = world.addShop(second, Samples.domain());
    Identity ada = world.setRole(second, Samples.person(), Role.MEMBER);
    staff.put(ada, "MERCH", ShopSet.only(world.shop));
    Secret jwt = world.logIn(ada, second).jwt();
    Actor inSecond = world.actor(jwt);

    assertThat(find.other(inSecond, world.shop)).contains(world.account);
    assertThat(find.other(inSecond, world.otherShop)).as("outside her limit").isEmpty();
    assertThat(find.other(inSecond, there)).as("in this workspace").isEmpty();
    assertThat(find.other(inSecond, Samples.domain())).as("unknown").isEmpty();
    assertThat(find.other(staff.owner, there)).as("not a member").isEmpty();
    assertThat(find.other(world.actor(world.mint(jwt, null).text()), world.shop))
        .as("a token")
        .isEmpty();
  }
}
