package dev.storekey.application.account;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.audit.HolderNames;
import dev.storekey.application.authentication.AuthenticateServiceKey;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AccountsTest {
  private final World world = new World();

  @Test
  void provisioningAgainChangesNothingWhateverOwnerItNames() {
    Identity founder = Samples.person();
    Identity latecomer = Samples.person();

    Saved<Account> first = provision("Initech", founder, null);
    Saved<Account> again = provision("Initech", latecomer, new SystemAccountId("other"));

    assertThat(first.created()).isTrue();
    assertThat(first.value().tenant().cellId()).isEqualTo(CellId.DEFAULT);
    assertThat(again).isEqualTo(new Saved<>(first.value(), false));
    assertThat(world.session(world.logIn(founder, first.value()).jwt()).login().owner()).isTrue();
    assertRefused(Reason.NOT_A_MEMBER, () -> world.logIn(latecomer, first.value()));
  }

  @Test
  void aSystemIdBelongsToOneAccount() {
    assertRefused(Reason.NAME_TAKEN, () -> provision("copycat", null, world.account.systemId()));
  }

  @Test
  void aShopOrMemberIsCreatedOnceAndUpdatedAfterwards() {
    AccountId id = world.account.id();
    ShopDomain domain = Samples.domain();
    Identity person = Samples.person();
    world.events.clear();

    for (boolean first : List.of(true, false)) {
      assertThat(
              world
                  .the(ManageShops.class)
                  .put(world.operator, id, domain, ManageShops.Order.NOTHING)
                  .created())
          .isEqualTo(first);
      assertThat(
              world
                  .the(ManageMembers.class)
                  .put(
                      world.operator,
                      id,
                      person,
                      "MERCH",
                      null,
                      null,
                      MembershipStatus.ACTIVE,
                      Precondition.NONE)
                  .created())
          .isEqualTo(first);
    }

    assertThat(world.events)
        .extracting(event -> event.action().code())
        .containsExactly("shop.added", "member.added", "shop.changed", "member.changed");
    assertRefused(Reason.NAME_TAKEN, () -> world.addShop(world.newAccount(), domain));
    assertRefused(
        Reason.NOT_FOUND,
        () ->
            world
                .the(ManageShops.class)
                .put(world.operator, new AccountId("nobody"), domain, ManageShops.Order.NOTHING));
  }

  @Test
  void aCallerSeesTheShopsInTheirGrantAndOnlyWithTheReadScope() {
    Secret jwt = world.logIn(world.join(Role.MEMBER));
    Actor reader = world.actor(world.mint(jwt, ShopSet.only(world.shop)).text());
    Actor deployer = world.actor(world.mint(jwt, null, SETTINGS_DEPLOY_LIVE).text());

    assertThat(world.the(ReadAccount.class).shops(reader, PageRequest.first(10)).items())
        .extracting(Shop::domain)
        .containsExactly(world.shop);
    assertThat(world.the(ReadAccount.class).details(reader)).isEqualTo(world.account);
    assertRefused(
        Reason.INSUFFICIENT_SCOPE,
        () -> world.the(ReadAccount.class).shops(deployer, PageRequest.first(10)));
    assertRefused(Reason.INSUFFICIENT_SCOPE, () -> world.the(ReadAccount.class).details(deployer));
  }

  @Test
  void onlyAConfiguredServiceKeyMakesAnOperator() {
    Secret other = new Secret("another-service-key-of-32-characters");

    assertThat(
            new AuthenticateServiceKey(List.of(other, World.SERVICE_KEY), () -> Policy.NONE)
                .serviceKey(World.SERVICE_KEY))
        .isNotNull();
    assertRefused(
        Reason.INVALID_CREDENTIAL,
        () ->
            new AuthenticateServiceKey(List.of(other), () -> Policy.NONE)
                .serviceKey(World.SERVICE_KEY));
    assertRefused(
        Reason.INVALID_CREDENTIAL,
        () -> new AuthenticateServiceKey(List.of(), () -> Policy.NONE).serviceKey(new Secret("")));
  }

  private Saved<Account> provision(String name, Identity owner, SystemAccountId systemId) {
    return world
        .the(ProvisionAccount.class)
        .provision(
            world.operator, new ProvisionAccount.Order(new AccountId(name), owner, null, systemId));
  }

  @Test
  void anyOfAnAccountsCredentialsMayKnowItsName() {
    Actor deployer =
        world.actor(
            world.mint(world.logIn(world.join(Role.MEMBER)), null, SETTINGS_DEPLOY_LIVE).text());
    assertThat(world.the(ReadAccount.class).name(deployer)).isEqualTo(world.account.name());
  }

  @Test
  void onlyThoseWhoAreOrWereInTheCallersOwnAccountHaveNamesHoweverLongItsTrailIs() {
    Identity colleague = world.join(Role.MERCH);
    Identity leaver = world.join(Role.MERCH);
    Identity stranger = world.setRole(world.newAccount(), Samples.person(), Role.OWNER);
    for (int i = 0; i < 400; i++) {
      world.clock.advance(Duration.ofSeconds(1));
      if (i == 270) {
        world.remove(leaver);
      }
      world.logIn(colleague);
    }
    SessionActor viewer = world.signedIn(Role.MEMBER);

    assertThat(
            Stream.of(colleague, leaver, stranger)
                .map(person -> world.the(ReadAccount.class).nameOf(viewer, person.user())))
        .containsExactly(
            new HolderNames.PersonName(colleague.email().value(), false, End.NEVER),
            new HolderNames.PersonName(leaver.email().value(), true, End.NEVER),
            new HolderNames.PersonName(null, true, End.NEVER));
  }

  @Test
  void onlySomebodyWhoHasBeenGivenMoreWouldGainBySigningIn() {
    Identity ada = world.join(Role.MEMBER);
    Secret jwt = world.logIn(ada);

    assertThat(
            Stream.of(Role.MEMBER, Role.MERCH, Role.OWNER)
                .map(
                    role -> {
                      world.setRole(world.account, ada, role);
                      return world.the(ReadAccount.class).wouldGainBySigningIn(world.session(jwt));
                    }))
        .containsExactly(false, false, true);
    Identity bo = world.join(Role.MERCH);
    Secret earlier = world.logIn(bo);
    world.setRole(world.account, bo, Role.MEMBER);
    assertThat(world.the(ReadAccount.class).wouldGainBySigningIn(world.session(earlier))).isTrue();
  }

  @Test
  void aChangeThatNamesNoStatusLeavesAPendingMemberPending() {
    World here = new World();
    Identity bob = Samples.person();
    Function<MembershipStatus, Membership> put =
        status ->
            here.the(ManageMembers.class)
                .put(
                    here.operator,
                    here.account.id(),
                    bob,
                    "MERCH",
                    null,
                    null,
                    status,
                    Precondition.NONE)
                .value();

    assertThat(put.apply(null).isActive()).isTrue();
    assertThat(put.apply(MembershipStatus.PENDING).isActive()).isFalse();
    assertThat(put.apply(null).isActive()).isFalse();
  }
}
