package dev.storekey.application.team;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.testing.Refusals.assertRefused;
import static dev.storekey.testing.Teams.accept;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.membership.ServiceAccounts;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.IssuedSession;
import dev.storekey.application.session.ListSessionShops;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.StartStoreSession;
import dev.storekey.application.session.SwitchAccount;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.application.token.IssuedToken;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.application.workspace.PreviewRemoval;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.TokenStatus;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.World;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LimitedMembersTest {
  private static final PageRequest PAGE = PageRequest.first(9);

  private final World world = new World();
  private final Staff staff = new Staff(world);
  private final ShopSet mine = ShopSet.only(world.shop);
  private final ShopSet theirs = ShopSet.only(world.otherShop);
  private final ShopSet both = new ShopSet.Listed(Set.of(world.shop, world.otherShop));
  private final Identity bob = staff.hire("MEMBER", both);

  @Test
  void aLimitThatIsForeignOrAnOwnersIsRefusedAndChangesNothing() {
    ShopSet foreign = ShopSet.only(world.addShop(world.newAccount(), Samples.domain()));

    Membership before = staff.membershipOf(bob);
    world.events.clear();

    assertBadShops("MERCH", foreign);
    assertBadShops("OWNER", mine);

    assertThat(staff.membershipOf(bob)).isEqualTo(before);
    assertThat(world.events).isEmpty();
  }

  private void assertBadShops(String role, ShopSet shops) {
    for (Runnable attempt :
        List.<Runnable>of(
            () -> staff.put(bob, role, shops),
            () ->
                world
                    .the(ManageTeam.class)
                    .assign(staff.boss, bob.user(), role, shops, null, Precondition.NONE),
            () -> staff.invite(staff.boss, role, shops))) {
      assertThat(assertRefused(Reason.INVALID_REQUEST, attempt).extensions())
          .containsEntry("field", "shops");
    }
  }

  @Test
  void nothingThatALimitedMemberIsShownNamesAnotherShop() {
    Secret jwt = world.logIn(bob);
    IssuedToken token = world.mint(jwt, both);
    world.check(token.text(), world.otherShop, SETTINGS_READ);
    staff.invite(staff.signedIn(bob), null, both);
    staff.hire("MERCH", theirs);
    staff.hire("MERCH", both);

    staff.put(bob, "MEMBER", mine);

    Teammate viewer = staff.signedIn(bob);
    SessionActor actor = world.session(jwt);
    Object shown =
        List.of(
            world.the(ManageTeam.class).members(viewer, PAGE),
            world.the(ReadAccount.class).team(actor, PAGE),
            world.the(ReadAccount.class).shops(actor, PAGE),
            world.the(ReadAccount.class).shopsToGive(actor),
            world.the(ManageInvites.class).list(viewer, PAGE),
            world.the(ListCliTokens.class).of(actor, PAGE),
            world.the(ListCliTokens.class).one(actor, token.token().id().value()),
            world.the(PreviewRemoval.class).of(viewer, bob.user()),
            world.the(ListSessionShops.class).of(world.logIn(bob, world.account)));
    assertThat(shown.toString())
        .contains(world.shop.value())
        .doesNotContain(world.otherShop.value());
  }

  @Test
  void aLoginToAShopNeedsNoChoiceIfTheLimitLeavesOne() {
    staff.put(bob, "MEMBER", theirs);

    IssuedSession session =
        world
            .the(StartStoreSession.class)
            .start(new Proof.Tokens(world.provider.tokenFor(bob), null), null, Samples.DEVICE);

    assertThat(session.claims().grant().shops()).isEqualTo(theirs);
  }

  @Test
  void somebodyWithNoShopLeftCanStillRevokeSwitchLogOutAndLeave() {
    staff.put(bob, "MEMBER", mine);
    Account elsewhere = world.newAccount();
    world.setRole(elsewhere, bob, Role.MERCH);
    Secret jwt = world.logIn(bob);
    String token = world.mint(jwt, null).token().id().value();

    staff.put(bob, "MEMBER", theirs);

    SessionActor actor = world.session(jwt);
    Teammate teammate = world.the(AuthenticatePerson.class).in(actor);
    assertThat(world.the(ListCliTokens.class).of(actor, PAGE).items())
        .extracting(ListCliTokens.Listed::status)
        .containsExactly(TokenStatus.ORPHANED);
    assertRefused(Reason.SHOP_NOT_IN_GRANT, () -> staff.invite(teammate, null, null));
    world.events.clear();
    world.the(RevokeCliToken.class).revoke(actor, token);
    world.the(SwitchAccount.class).to(actor, elsewhere.id(), Samples.DEVICE);
    world.the(EndSession.class).current(actor);
    world.the(ManageTeam.class).remove(teammate, bob.user(), Precondition.NONE);
    assertThat(world.events)
        .extracting(AuditEvent::action)
        .containsExactly(
            Action.TOKEN_REVOKED,
            Action.SESSION_STARTED,
            Action.SESSION_ENDED,
            Action.MEMBER_REMOVED);
  }

  @Test
  void anInviteDefaultsToItsInvitersShopsNeverPassesThemAndEndsWhenOneIsLost() {
    staff.put(bob, "MEMBER", mine);
    Teammate narrow = staff.signedIn(bob);
    staff.put(bob, "MEMBER", both);
    Teammate byIdentityToken =
        world.the(AuthenticatePerson.class).in(new Person(bob, null), world.account.id());
    Identity eve = Samples.person();

    assertRefused(Reason.SHOP_NOT_IN_GRANT, () -> staff.invite(narrow, null, both));
    assertRefused(Reason.SHOP_NOT_IN_GRANT, () -> staff.invite(byIdentityToken, null, ShopSet.ALL));
    Secret toBoth = staff.invite(byIdentityToken, null, null);
    Secret toMine = staff.invite(narrow, null, null);
    staff.put(bob, "MEMBER", mine);

    assertThat(accept(world, eve, toBoth)).isEqualTo("invite_expired");
    assertThat(accept(world, eve, toMine)).isEqualTo("done");
    assertThat(staff.membershipOf(eve).shops()).isEqualTo(mine);
  }

  @Test
  void aMemberDoesNotEscapeALimitByAcceptingTheirOwnOrAWiderInvite() {
    Secret wide = staff.invite(staff.boss, "MEMBER", ShopSet.ALL);

    assertThat(accept(world, bob, wide)).isEqualTo("done");

    assertThat(staff.membershipOf(bob).shops()).isEqualTo(both);
  }

  @Test
  void aSessionFromBeforeAPromotionHasNoneOfAnOwnersPowers() {
    Secret jwt = world.logIn(bob);

    staff.put(bob, "OWNER", null);

    Teammate old = world.the(AuthenticatePerson.class).in(world.session(jwt));
    assertRefused(Reason.OWNER_REQUIRED, () -> world.session(jwt).requireOwner());
    assertRefused(Reason.OWNER_REQUIRED, old::requireOwner);
    assertRefused(Reason.OWNER_REQUIRED, () -> staff.invite(old, "OWNER", null));
    assertThat(staff.signedIn(bob).isOwner()).isTrue();
  }

  @Test
  void anOwnerSeesAnInviteThatIsDormantAndWhatATokenIsLeftWith() {
    ManageInvites invites = world.the(ManageInvites.class);
    staff.invite(staff.signedIn(bob), "MERCH", both);
    world.mint(world.logIn(bob), both, SETTINGS_READ, SETTINGS_DEPLOY_LIVE);

    staff.put(bob, "MERCH", mine);

    assertThat(invites.list(staff.boss, PAGE).items()).isEmpty();
    assertThat(invites.listWithDormant(staff.boss, PAGE).items())
        .extracting(ManageInvites.Listed::usable)
        .containsExactly(false);
    assertThat(world.the(ListCliTokens.class).of(staff.owner, PAGE).items())
        .extracting(ListCliTokens.Listed::allowsNow)
        .containsExactly(new Grant(world.account.id(), Set.of(SETTINGS_READ), mine));
    world.remove(bob);
    assertThat(invites.listWithDormant(staff.boss, PAGE).items()).isEmpty();
  }

  @Test
  void aCheckInAnAccountThatUsesNoneOfThisReadsNoRoleAndNoServiceAccount() {
    Store store = new MemoryStore();
    Meanwhile meanwhile = new Meanwhile();
    CustomRoles roles = meanwhile.watching(CustomRoles.class, store.customRoles());
    World plain =
        new World(store, roles, meanwhile.watching(ServiceAccounts.class, store.serviceAccounts()));
    Staff others = new Staff(plain);
    others.define("reader", SETTINGS_READ);
    Secret custom = plain.logIn(others.hire("reader", null));
    Secret jwt = plain.logIn(plain.join(Role.MEMBER));
    Secret token = plain.mint(jwt, null).text();

    meanwhile.failNext("find");

    plain.check(jwt, plain.shop, SETTINGS_READ);
    plain.check(token, plain.shop, SETTINGS_READ);
    assertRefused(Reason.STORE_UNAVAILABLE, () -> plain.check(custom, plain.shop));
  }

  @Test
  void theShopsThatAMemberSeesAndMayGiveAreTheirOwn() {
    SessionActor limited =
        world.session(world.logIn(staff.hire("MERCH", ShopSet.only(world.shop))));
    staff.define("writer", Scope.SETTINGS_WRITE);
    SessionActor writer = world.session(world.logIn(staff.hire("writer", null)));
    ReadAccount account = world.the(ReadAccount.class);

    assertThat(
            List.of(
                account.shopsToGive(limited),
                account.shopsToOpen(limited, PageRequest.first(9)).items(),
                world
                    .the(OwnedShops.class)
                    .coveredBy(limited.require(), PageRequest.first())
                    .items()))
        .allSatisfy(
            shops -> assertThat(shops).extracting(Shop::domain).containsExactly(world.shop));
    assertThat(account.shopsToOpen(writer, PageRequest.first(9)).items()).isEmpty();
  }
}
