package dev.storekey.testing;

import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.team.DefineRoles;
import dev.storekey.application.team.ListRoles;
import dev.storekey.application.team.ManageServiceAccounts;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.application.token.IssueCliToken;
import dev.storekey.application.token.IssueServiceToken;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Secret;
import java.time.Duration;
import java.util.List;

/** An owner of a {@link World}'s account, who gives roles, limits and service accounts. */
public final class Staff {
  public final SessionActor owner;
  public final Teammate boss;
  private final World world;

  public Staff(World world) {
    this.world = world;
    owner = world.signedIn(Role.OWNER);
    boss = world.the(AuthenticatePerson.class).in(owner);
  }

  public ListRoles.Listed define(String role, Scope... scopes) {
    return world
        .the(DefineRoles.class)
        .put(Administrator.of(boss), role, Scope.namesOf(List.of(scopes)), null, Precondition.NONE)
        .value();
  }

  /** Through the service API. Null shops leave the limit as it is. */
  public Identity put(Identity person, String role, ShopSet shops) {
    world
        .the(ManageMembers.class)
        .put(
            world.operator,
            world.account.id(),
            person,
            role,
            shops,
            null,
            MembershipStatus.ACTIVE,
            Precondition.NONE);
    return person;
  }

  public Identity hire(String role, ShopSet shops) {
    return put(Samples.person(), role, shops);
  }

  /** Through the service API. A null {@code end} leaves it as it is. */
  public Membership putUntil(Identity person, String role, End end) {
    return world
        .the(ManageMembers.class)
        .put(
            world.operator,
            world.account.id(),
            person,
            role,
            null,
            end,
            MembershipStatus.ACTIVE,
            Precondition.NONE)
        .value();
  }

  /** A new member, whose membership ends after this time. */
  public Identity guest(String role, Duration lasting) {
    Identity person = Samples.person();
    putUntil(person, role, new End(world.clock.instant().plus(lasting)));
    return person;
  }

  public Teammate signedIn(Identity person) {
    return world.the(AuthenticatePerson.class).in(world.session(world.logIn(person)));
  }

  public Secret invite(Teammate by, String role, ShopSet shops) {
    return world
        .the(ManageInvites.class)
        .create(by, new ManageInvites.Order(role, shops, null, 1, null, null, true, null))
        .text();
  }

  public ServiceAccount service(String role, ShopSet shops) {
    return world.the(ManageServiceAccounts.class).create(owner, "Sync '✓", role, shops);
  }

  /** With no scopes named, the default ones. */
  public IssuedToken tokenOf(ServiceAccount service, ShopSet shops, Scope... scopes) {
    List<String> names = scopes.length == 0 ? null : Scope.namesOf(List.of(scopes));
    return world
        .the(IssueServiceToken.class)
        .issue(owner, service.id().value(), new IssueCliToken.Order("sync", names, shops, null));
  }

  public Membership membershipOf(Identity person) {
    return world.memberships().find(world.account.id(), person.user()).orElseThrow();
  }
}
