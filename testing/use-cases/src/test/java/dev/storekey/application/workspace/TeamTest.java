package dev.storekey.application.workspace;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static dev.storekey.testing.Teams.accept;
import static dev.storekey.testing.Teams.invite;
import static dev.storekey.testing.Teams.outcomeOf;
import static dev.storekey.testing.Teams.teammate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.port.membership.Invites;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Trust;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import dev.storekey.testing.fake.FakeGroups;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TeamTest {
  private final FakeGroups groups = new FakeGroups();
  private final World world = new World(new MemoryStore(), groups);
  private final Teammate owner = teammate(world, Role.OWNER);
  private final Teammate member = teammate(world, Role.MEMBER);
  private final ManageTeam team = world.the(ManageTeam.class);
  private final ManageInvites invites = world.the(ManageInvites.class);
  private final PreviewRemoval preview = world.the(PreviewRemoval.class);

  @Test
  void aMemberSeesTheTeamAndMayLeaveItButRemovesNobodyElse() {
    assertThat(team.members(member, PageRequest.first(9)).items())
        .containsOnly(owner.membership(), member.membership());
    assertRefused(
        Reason.OWNER_REQUIRED, () -> team.remove(member, owner.person().user(), Precondition.NONE));
    assertRefused(Reason.OWNER_REQUIRED, () -> preview.of(member, owner.person().user()));
    assertThat(preview.of(member, member.person().user()).member()).isEqualTo(member.membership());
    team.remove(member, member.person().user(), Precondition.NONE);
    team.remove(owner, member.person().user(), Precondition.NONE);
    assertThat(groups.of(member.person().user())).isEmpty();
    assertThat(world.events).extracting(AuditEvent::action).containsOnlyOnce(Action.MEMBER_REMOVED);
  }

  @Test
  void onlyAMemberCanBeGivenARole() {
    assertThat(
            team.assign(owner, member.person().user(), "MERCH", null, null, Precondition.NONE)
                .role())
        .isEqualTo(Role.MERCH);
    assertRefused(
        Reason.NOT_FOUND,
        () -> team.assign(owner, Samples.person().user(), "MERCH", null, null, Precondition.NONE));
  }

  @Test
  void anOwnerWhoBecomesTheLastWhileLeavingStaysInTheGroup() {
    Identity other = world.join(Role.OWNER);
    groups.beforeChange =
        () -> {
          groups.comeBack();
          world.remove(other);
        };
    assertRefused(
        Reason.LAST_OWNER, () -> team.remove(owner, owner.person().user(), Precondition.NONE));
    assertThat(groups.of(owner.person().user())).containsExactly(world.account.id());
  }

  @Test
  void aTeamThatThePlatformManagesCannotBeChangedFromInside() {
    Secret invite = invite(world, owner, null, null);
    World managed = new World(world.store, new TeamSettings(Duration.ofDays(7), true, null));
    assertThat(
            List.of(
                outcomeOf(
                    () ->
                        managed
                            .the(ManageTeam.class)
                            .assign(
                                owner,
                                member.person().user(),
                                "MERCH",
                                null,
                                null,
                                Precondition.NONE)),
                outcomeOf(
                    () ->
                        managed
                            .the(ManageTeam.class)
                            .remove(owner, member.person().user(), Precondition.NONE)),
                outcomeOf(() -> invite(managed, owner, null, null)),
                accept(managed, Samples.person(), invite)))
        .containsOnly("managed_externally");
  }

  @Test
  void anInviteIsForAMemberOrForTheInvitersLowerRole() {
    assertThat(
            Stream.of(owner, teammate(world, Role.MERCH))
                .map(
                    by ->
                        invites
                            .create(
                                by,
                                new ManageInvites.Order(
                                    null, null, null, 1, null, null, true, null))
                            .invite()
                            .terms()
                            .role()))
        .containsExactly(Role.MEMBER, Role.MERCH);
  }

  @Test
  void anOwnerManagesEveryInviteAndOthersTheirOwn() {
    Invite owners =
        invites
            .create(owner, new ManageInvites.Order(null, null, null, 1, null, null, true, null))
            .invite();
    Invite members =
        invites
            .create(member, new ManageInvites.Order(null, null, null, 1, null, null, true, null))
            .invite();
    assertThat(invites.list(member, PageRequest.first(9)).items()).containsExactly(members);
    assertRefused(Reason.NOT_FOUND, () -> invites.withdraw(member, owners.id()));
    invites.withdraw(owner, members.id());
    invites.withdraw(member, members.id());
    assertThat(invites.list(owner, PageRequest.first(9)).items()).containsExactly(owners);
    assertThat(world.events)
        .extracting(AuditEvent::action)
        .containsOnlyOnce(Action.INVITE_WITHDRAWN);
  }

  @Test
  void neitherAPreviewNorSomebodyWhoIsInAlreadyUsesAnInviteUp() {
    AcceptInvite accepting = world.the(AcceptInvite.class);
    Secret invite = invite(world, owner, Role.MERCH, null);
    Identity pending = Samples.person();
    Identity newcomer = Samples.person();
    world
        .the(ManageMembers.class)
        .put(
            world.operator,
            world.account.id(),
            pending,
            "MEMBER",
            null,
            null,
            MembershipStatus.PENDING,
            Precondition.NONE);
    assertThat(accepting.preview(new Person(newcomer, null), invite).account())
        .isEqualTo(world.account);
    assertThat(accepting.accept(member.person(), invite).member()).isEqualTo(member.membership());
    assertThat(accept(world, pending, invite)).isEqualTo("membership_pending");
    accepting.accept(new Person(newcomer, null), invite);
    assertThat(world.events)
        .last()
        .returns(Action.MEMBER_ADDED, AuditEvent::action)
        .returns(ActorId.of(newcomer.user()), AuditEvent::actor);
  }

  @Test
  void aPreviewOfARemovalListsJustWhatWouldStop() {
    Delegations ways = new Delegations(world);
    Teammate leaver = teammate(world, Role.OWNER);
    SessionActor session = leaver.person().session();
    Secret ended = world.logIn(leaver.person().identity());
    CliToken live = world.mint(ended, null).token();
    world.the(RevokeCliToken.class).revoke(session, world.mint(ended, null).token().id().value());
    world.the(EndSession.class).current(world.session(ended));
    Trust trust = ways.trust(session, Delegations.MAIN, ShopSet.ALL, SETTINGS_READ);
    ways.exchange(ways.job(Delegations.MAIN), null);
    Invite invite =
        invites
            .create(leaver, new ManageInvites.Order(null, null, null, 1, null, null, true, null))
            .invite();
    ways.trust(owner.person().session(), List.of("project_id=1"), ShopSet.ALL, SETTINGS_READ);
    invites.create(owner, new ManageInvites.Order(null, null, null, 1, null, null, true, null));

    PreviewRemoval.Impact impact = preview.of(owner, leaver.person().user());

    assertThat(impact.sessions().first())
        .extracting(Session::id)
        .containsExactly(session.login().session());
    assertThat(impact.tokens().first()).containsExactly(live);
    assertThat(impact.trusts().first()).containsExactly(trust);
    assertThat(impact.invites().first()).containsExactly(invite);
  }

  @Test
  void aPendingMemberHasNothingThatARemovalWouldStop() {
    Identity person = member.person().identity();
    world.mint(world.logIn(person), null);
    world
        .the(ManageMembers.class)
        .put(
            world.operator,
            world.account.id(),
            person,
            "MEMBER",
            null,
            null,
            MembershipStatus.PENDING,
            Precondition.NONE);

    PreviewRemoval.Impact impact = preview.of(owner, person.user());

    assertThat(impact.sessions().first()).isEmpty();
    assertThat(impact.tokens().first()).isEmpty();
  }

  @Test
  void aChangeOfRoleIsRecordedAndARefusedOneIsNot() {
    world.events.clear();
    team.assign(owner, member.person().user(), "MERCH", null, null, Precondition.NONE);
    assertRefused(
        Reason.LAST_OWNER,
        () -> team.assign(owner, owner.person().user(), "MEMBER", null, null, Precondition.NONE));
    assertThat(world.events)
        .extracting(AuditEvent::target)
        .containsExactly(member.actor().id().value() + " MERCH");
  }

  @Test
  void thePlatformPutsMembersAndAFounderInTheGroupButNoOwnerThatARepeatNames() {
    AccountId initech = new AccountId("initech");
    Identity founder = Samples.person();
    Identity latecomer = Samples.person();
    for (Identity named : List.of(founder, latecomer)) {
      world
          .the(ProvisionAccount.class)
          .provision(world.operator, new ProvisionAccount.Order(initech, named, null, null));
    }
    assertThat(groups.of(member.person().user())).containsExactly(world.account.id());
    assertThat(groups.of(founder.user())).containsExactly(initech);
    assertThat(groups.of(latecomer.user())).isEmpty();
  }

  @Test
  void aWithdrawalThatMeetsAnAcceptStillCounts() {
    Meanwhile meanwhile = new Meanwhile();
    World racing = new World(world.store, meanwhile.watching(Invites.class, world.store.invites()));
    AddInvite.Issued issued =
        invites.create(owner, new ManageInvites.Order(null, null, null, 2, null, null, true, null));
    meanwhile.before(
        "advanceTo",
        () -> assertThat(accept(world, Samples.person(), issued.text())).isEqualTo("done"));
    racing.the(ManageInvites.class).withdraw(owner, issued.invite().id());
    assertThat(accept(world, Samples.person(), issued.text())).isEqualTo("invite_expired");
  }

  @Test
  void aMemberIsFoundByTheirAddressInAnyCase() {
    Teammate owner = Teams.teammate(world, Role.OWNER);
    world.setRole(world.account, new Identity(new UserId("no-address"), null), Role.MERCH);
    Email theirs = world.join(Role.MERCH).email();
    ManageTeam members = world.the(ManageTeam.class);

    assertThat(members.hasMemberWith(owner, new Email(theirs.value().toUpperCase(Locale.ROOT))))
        .isTrue();
    assertThat(members.hasMemberWith(owner, Samples.person().email())).isFalse();
  }
}
