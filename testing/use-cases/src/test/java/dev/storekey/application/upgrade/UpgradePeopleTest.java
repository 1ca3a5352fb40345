package dev.storekey.application.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.federation.EarlierConnections;
import dev.storekey.application.federation.PeopleByAddress;
import dev.storekey.application.membership.InvitedAddresses;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.invite.InviteText;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.Company;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What earlier releases did not record of logins, invites, connections and their people. */
class UpgradePeopleTest {
  private final World world = new World();
  private final Staff staff = new Staff(world);
  private final AccountId id = world.account.id();
  private final List<String> notices = new ArrayList<>();

  private void upgrade() {
    world.clock.advance(Duration.ofSeconds(1));
    new UpgradeStore(world.store, world.clock).run(notices::add);
  }

  private void record(Source source, Action action, String target, Email about) {
    world
        .the(Journal.class)
        .recordAlways(
            AuditEvent.from(source, id, action, target, world.clock.instant()).about(about),
            () -> {});
  }

  /** With no role and no shops of its own. */
  private SessionId earlierSessionOf(Identity person, Duration lasting) {
    SessionId session = new SessionId(Samples.ENTROPY.newId());
    Instant now = world.clock.instant();
    world
        .store
        .sessions()
        .add(
            new Session(
                session,
                session,
                SessionKind.EDITOR,
                id,
                staff.membershipOf(person).holder(),
                Role.UNKNOWN,
                ShopSet.ALL,
                Samples.DEVICE,
                0,
                now,
                now.plus(lasting),
                null,
                null,
                null,
                null));
    return session;
  }

  private UserId earlierMember(SsoConnection connection, String subject, Email address) {
    Membership member =
        Membership.joining(
            id,
            new Identity(connection.personOf(subject), address),
            Role.MERCH,
            MembershipStatus.ACTIVE,
            Samples.ENTROPY,
            world.clock.instant());
    return world.memberships().put(member).user();
  }

  private UserId earlierScimUser(SsoConnection connection, String subject, String userName) {
    ScimUser user = Samples.scimUser(connection, subject, userName);
    world.store.scimUsers().replace(null, user);
    return user.user();
  }

  private void removeAsBefore(UserId person, Source by, Email about) {
    world.memberships().remove(id, person, world.clock.instant());
    record(by, Action.MEMBER_REMOVED, ActorId.of(person).value(), about);
  }

  private MembershipState stateOf(UserId person) {
    return world.memberships().stateOf(id, person);
  }

  @Test
  void anOpenSessionGetsItsMembersRoleAndShopsUnlessTheyHaveChangedSince() {
    ShopSet oneShop = ShopSet.only(world.shop);
    Identity steady = staff.hire("MERCH", oneShop);
    Identity promoted = world.join(Role.MERCH);
    Identity removed = world.join(Role.MERCH);
    List<SessionId> sessions =
        List.of(
            earlierSessionOf(steady, Duration.ofHours(1)),
            earlierSessionOf(steady, Duration.ofSeconds(1)),
            earlierSessionOf(promoted, Duration.ofHours(1)),
            earlierSessionOf(removed, Duration.ofHours(1)));
    world.clock.advance(Duration.ofSeconds(1));
    staff.put(promoted, "OWNER", null);
    world.memberships().remove(id, removed.user(), world.clock.instant());

    upgrade();

    assertThat(sessions)
        .map(session -> world.store.sessions().find(session).orElseThrow())
        .map(Session::role, Session::shops)
        .containsExactly(
            tuple(Role.MERCH, oneShop),
            tuple(Role.UNKNOWN, ShopSet.ALL),
            tuple(Role.UNKNOWN, ShopSet.ALL),
            tuple(Role.UNKNOWN, ShopSet.ALL));
  }

  @Test
  void aMembersLastLoginIsTakenFromTheTrail() {
    Identity ada = world.join(Role.MEMBER);
    Instant now = world.clock.instant();
    world
        .the(Journal.class)
        .recordAlways(
            AuditEvent.by(id, ActorId.of(ada.user()), Action.SESSION_STARTED, "session", now),
            () -> {});

    upgrade();

    assertThat(staff.membershipOf(ada).tenure().lastLoginAt())
        .isEqualTo(now.truncatedTo(ChronoUnit.HOURS));
  }

  @Test
  void theAddressesThatThePlatformHasInvitedAreRemembered() {
    Email byThePlatform = new Email("bo@acme.test");
    world
        .store
        .invites()
        .addIfNew(
            Invite.issue(
                InviteText.generate(Samples.ENTROPY),
                id,
                Holder.platformOf(world.account.systemId()),
                0,
                new Invite.Terms(Role.MERCH, ShopSet.ALL, byThePlatform, 1, null, null),
                world.clock.instant(),
                Duration.ofDays(7)));
    Teams.invite(world, staff.boss, Role.MERCH, "cy@acme.test");

    upgrade();

    assertThat(world.the(InvitedAddresses.class).include(id, byThePlatform)).isTrue();
    assertThat(world.the(InvitedAddresses.class).include(id, new Email("cy@acme.test"))).isFalse();
  }

  @Test
  void aRemovalThatOnlyFollowedTheEndOfAConnectionIsForgottenAndAnyOtherIsCarriedOver() {
    Company acme = new Company(world, null);
    SsoConnection first = acme.connection();
    UserId sacked = earlierMember(first, "sacked", null);
    UserId stayed = earlierMember(first, "stayed", null);
    record(Source.SERVICE, Action.SSO_CHANGED, first.describe(), null);
    removeAsBefore(sacked, Source.API, null);
    world.store.ssoConnections().remove(first);
    record(Source.SERVICE, Action.SSO_DISCONNECTED, first.describe(), null);
    removeAsBefore(stayed, Source.SERVICE, null);
    SsoConnection second = acme.connect(null, false);

    upgrade();

    EarlierConnections earlier = world.the(EarlierConnections.class);
    assertThat(earlier.carryOver(second, second.personOf("sacked")).history().removedAt())
        .isNotNull();
    assertThat(earlier.carryOver(second, second.personOf("stayed")).history().removedAt()).isNull();
    assertThat(notices).isEmpty();
  }

  @Test
  void aScimUserWhoIsNoMemberCountsAsDeactivatedUnlessAnOwnerRemovedThem() {
    SsoConnection connection = new Company(world, null).connection();
    List<UserId> users =
        Stream.of("active", "inactive", "sacked", "never")
            .map(name -> earlierScimUser(connection, name, name))
            .toList();
    earlierMember(connection, "active", null);
    removeAsBefore(users.get(1), Source.SCIM, null);
    removeAsBefore(users.get(2), Source.API, null);

    upgrade();

    assertThat(users)
        .map(user -> stateOf(user).deactivated())
        .containsExactly(false, true, false, true);
  }

  @Test
  void aScimUsersAddressIsTheirMembershipsOrTheTrailsOrTheirUserName() {
    SsoConnection connection = new Company(world, null).connection();
    List<UserId> users =
        List.of(
            earlierScimUser(connection, "ada", "name@acme.test"),
            earlierScimUser(connection, "bo", "bo"),
            earlierScimUser(connection, "cy", "cy@acme.test"),
            earlierScimUser(connection, "di", "di"));
    earlierMember(connection, "ada", new Email("ada@acme.test"));
    removeAsBefore(users.get(1), Source.SCIM, new Email("bo@acme.test"));
    UserId outside = earlierMember(connection, "ed", new Email("ed@acme.test"));

    upgrade();

    assertThat(users)
        .map(user -> world.store.scimUsers().find(id, user).orElseThrow().profile().email())
        .containsExactly(
            new Email("ada@acme.test"), new Email("bo@acme.test"), new Email("cy@acme.test"), null);
    PeopleByAddress addresses = world.the(PeopleByAddress.class);
    assertThat(addresses.isAnotherScimUsers(id, outside, new Email("cy@acme.test"))).isTrue();
    assertThat(addresses.membersOutsideScim(id, users.get(0), new Email("ed@acme.test")))
        .containsExactly(outside);
  }
}
