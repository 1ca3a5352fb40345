package dev.storekey.application.workspace;

import static dev.storekey.testing.Approvals.THEME;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.audit.ReadAuditTrail;
import dev.storekey.application.team.ListRoles;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WhatATeamIsShownTest {
  private final World world = new World();
  private final Staff staff = new Staff(world);
  private final ManageInvites invites = world.the(ManageInvites.class);

  @Test
  void whomAMemberMayInviteAndWhyAGuestMayInviteNobody() {
    Teammate merch = Teams.teammate(world, Role.MERCH);

    assertThat(Stream.of(Role.MERCH, Role.MEMBER))
        .map(role -> invites.mayGive(merch, role))
        .containsExactly(true, false);
    assertThat(invites.whyNone(staff.signedIn(staff.guest("MEMBER", Duration.ofDays(1)))))
        .get()
        .asString()
        .contains("has an end");
  }

  @Test
  void whoInvitedAMember() {
    Identity bo = Samples.person();
    Teams.accept(world, bo, staff.invite(staff.boss, "MERCH", null));

    assertThat(world.the(ManageTeam.class).addressOfInviter(staff.membershipOf(bo)))
        .contains(staff.owner.email());
  }

  @Test
  void aRoleAndAServiceAccountByName() {
    ListRoles.All roles = world.the(ListRoles.class).of(staff.boss);
    ServiceAccount service = staff.service("MERCH", ShopSet.ALL);

    assertThat(roles.named("MERCH").role()).isEqualTo(Role.MERCH);
    assertRefused(Reason.NOT_FOUND, () -> roles.named("reader"));
    assertThat(world.the(ReadAccount.class).nameOf(staff.owner, service.id()))
        .contains(service.name());
  }

  @Test
  void whoseATokensEventIs() {
    Identity mo = world.join(Role.MEMBER);
    world.save(world.actor(world.mint(world.logIn(mo), ShopSet.ALL).text()), THEME, "{}", null);

    assertThat(
            world
                .the(ReadAuditTrail.class)
                .holderIn(
                    staff.owner, world.store.auditTrail().last(world.account.id()).orElseThrow()))
        .contains(mo.email().value());
  }

  @Test
  void thatAnInviteIsOlderThanTheEndOfTheirMembership() {
    Identity gus = Samples.person();
    Secret invite =
        invites
            .create(
                staff.boss, new ManageInvites.Order("MERCH", null, null, 1, 1L, null, false, null))
            .text();
    Teams.accept(world, gus, invite);
    world.clock.advance(Duration.ofDays(1));

    assertThat(
            assertRefused(
                    Reason.INVITE_EXPIRED,
                    () -> world.the(AcceptInvite.class).accept(new Person(gus, null), invite))
                .detail())
        .contains("has ended since");
  }
}
