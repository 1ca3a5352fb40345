package dev.storekey.testing.contract.laws;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.ListSessions;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.StartStoreSession;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.token.ManageTrusts;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.DeviceCode;
import dev.storekey.domain.token.TokenStatus;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.LongList;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What lists show, to whom and in what order, on the store. */
public interface ListingLaws extends StoreUnderTest {
  private static List<TokenStatus> statusesSeenBy(World world, SessionActor owner) {
    return world
        .the(ListCliTokens.class)
        .of(owner, PageRequest.first(9))
        .map(ListCliTokens.Listed::status)
        .items();
  }

  @Test
  default void aStoreSessionSeesAndEndsOnlyItself() {
    World world = new World(store());
    Identity ada = world.join(Role.OWNER);
    Secret editor = world.logIn(ada);
    Secret jwt =
        world
            .the(StartStoreSession.class)
            .start(new Proof.Tokens(world.provider.tokenFor(ada), null), world.shop, Samples.DEVICE)
            .jwt();
    SessionActor inStore = world.session(jwt);
    EndSession end = world.the(EndSession.class);

    assertThat(world.the(ListSessions.class).of(inStore, PageRequest.first(9)).items())
        .extracting(Session::id)
        .containsExactly(inStore.login().session());
    assertRefused(
        Reason.NOT_FOUND, () -> end.own(inStore, world.session(editor).login().session()));
    assertThat(
            world.the(ListSessions.class).of(world.session(editor), PageRequest.first(9)).items())
        .hasSize(2);

    end.own(inStore, inStore.login().session());
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(jwt));
  }

  @Test
  default void aTokenIsListedAsActiveOnlyWhileItsCreatorHasAccess() {
    World world = new World(store());
    SessionActor owner = world.signedIn(Role.OWNER);
    Identity bob = world.join(Role.MEMBER);
    world.mint(world.logIn(bob), ShopSet.ALL);
    ManageMembers members = world.the(ManageMembers.class);

    members.put(
        world.operator,
        world.account.id(),
        bob,
        "MEMBER",
        null,
        null,
        MembershipStatus.PENDING,
        Precondition.NONE);
    assertThat(statusesSeenBy(world, owner)).containsExactly(TokenStatus.ORPHANED);
    memberships().put(Samples.membership(world.account, bob, Role.UNKNOWN));
    assertThat(statusesSeenBy(world, owner)).containsExactly(TokenStatus.ORPHANED);
    world.setRole(world.account, bob, Role.MERCH);
    assertThat(statusesSeenBy(world, owner)).containsExactly(TokenStatus.ACTIVE);
  }

  @Test
  default void theTokensAndTrustsOfAnUnconfirmedMemberAreNotListedAsActive() {
    World world = new World(store(), new MirrorAge(Duration.ofDays(7)));
    Secret absent = world.logIn(world.join(Role.OWNER));
    world.mint(absent, ShopSet.ALL);
    new Delegations(world)
        .trust(world.session(absent), Delegations.MAIN, ShopSet.ALL, SETTINGS_READ);
    world.clock.advance(Duration.ofDays(7));
    SessionActor owner = world.signedIn(Role.OWNER);

    assertThat(statusesSeenBy(world, owner)).containsExactly(TokenStatus.ORPHANED);
    assertThat(world.the(ManageTrusts.class).list(owner, PageRequest.first(9)).items())
        .extracting(ManageTrusts.Listed::holds)
        .containsExactly(false);
  }

  @Test
  default void aDeviceLoginGivesNoTokenIfItsApproverHasSinceBecomePending() {
    World world = new World(store());
    Identity bob = world.join(Role.MEMBER);
    Delegations terminal = new Delegations(world);
    DeviceCode code = terminal.ask(ShopSet.ALL, SETTINGS_READ);
    terminal.approve(world.session(world.logIn(bob)), code, ShopSet.ALL, SETTINGS_READ);

    world
        .the(ManageMembers.class)
        .put(
            world.operator,
            world.account.id(),
            bob,
            "MEMBER",
            null,
            null,
            MembershipStatus.PENDING,
            Precondition.NONE);

    assertRefused(Reason.ACCESS_DENIED, () -> terminal.poll(code));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "ACCOUNT_SESSIONS|SERVICE_.*")
  default void smallPagesAddUpToTheWholeListInItsOrder(LongList list) {
    LongList.Reader reader = list.fill(new World(store()), 7);

    assertThat(LongList.walk(reader, 2))
        .hasSizeBetween(7, 9)
        .doesNotHaveDuplicates()
        .isEqualTo(reader.apply(PageRequest.first(100)).items());
  }
}
