package dev.storekey.application.federation;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.authentication.AuthenticateScimToken;
import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.team.DefineRoles;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.application.workspace.PreviewRemoval;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.Company;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScimTest {
  private final World world = new World();
  private final Company acme = new Company(world, "MEMBER");
  private final Staff staff = new Staff(world);
  private final ProvisionUsers users = world.the(ProvisionUsers.class);
  private final FindScimUsers find = world.the(FindScimUsers.class);
  private final ManageScimToken tokens = world.the(ManageScimToken.class);

  private String stateOf(String subject) {
    return acme.memberOf(subject)
        .map(member -> member.describe().replaceFirst("\\S+ ", ""))
        .orElse("none");
  }

  private boolean holdsToken(SessionActor owner) {
    return world.the(PreviewRemoval.class).of(staff.boss, owner.login().user()).holdsScimToken();
  }

  @Test
  void theRoleIsTheOneSentOrElseTheDefaultOrElseMerchAndNeverOwner() {
    staff.define("reader", Scope.SETTINGS_READ);
    acme.provision("ada", "reader");
    acme.provision("bob", null);
    acme.connect(null, false);
    acme.provision("eve", null);

    assertThat(Stream.of("ada", "bob", "eve").map(this::stateOf))
        .containsExactly("reader ACTIVE", "MEMBER ACTIVE", "MERCH ACTIVE");
    for (String role : List.of("OWNER", "boss")) {
      assertRefused(Reason.INVALID_REQUEST, () -> acme.provision("zoe", role));
      assertRefused(Reason.INVALID_REQUEST, () -> acme.update("bob", null, role));
    }
    assertThat(find.all(acme.scim(), FindScimUsers.Range.of(null, null)).total()).isEqualTo(3);
    assertThat(acme.update("bob", null, "").role()).contains(Role.MERCH);
  }

  @Test
  void somebodyWhoSignedInFirstKeepsTheirSessionRoleAndShopsUntilARoleIsSent() {
    Secret session = acme.logIn("ada");
    staff.put(acme.person("ada"), "MERCH", ShopSet.only(world.shop));

    acme.provision("ada", null);
    acme.update("ada", true, null);
    assertThat(stateOf("ada")).isEqualTo("MERCH ACTIVE on " + world.shop.value());
    acme.update("ada", null, "MEMBER");
    assertThat(stateOf("ada")).isEqualTo("MEMBER ACTIVE on " + world.shop.value());
    assertThat(world.check(session, world.shop).actor().id())
        .isEqualTo(ActorId.of(acme.person("ada").user()));
  }

  @Test
  void anOwnerIsRemovedEvenIfTheLastButNeverChangedAndDoesNotComeBackAsOne() {
    acme.provision("ada", "MERCH");
    acme.owner("ada");
    acme.connect("MEMBER", true);

    Stream.of("OWNER", "MEMBER", "", null)
        .forEach(role -> assertThat(acme.update("ada", true, role).role()).contains(Role.OWNER));
    assertThat(acme.update("ada", false, "OWNER").isActive()).isFalse();
    assertThat(acme.update("ada", false, "OWNER").role()).isEmpty();
    assertRefused(Reason.INVALID_REQUEST, () -> acme.update("ada", true, "OWNER"));
    assertThat(acme.update("ada", true, null).role()).contains(Role.MEMBER);
  }

  @Test
  void aDeactivationStandsAndAReactivationIsANewMembershipWithWhatIsLeftOfTheOldLimit() {
    acme.provision("ada", "MEMBER");
    staff.put(acme.person("ada"), "MERCH", new ShopSet.Listed(Set.of(world.shop, world.otherShop)));
    Secret session = acme.logIn("ada");
    Secret token = world.mint(session, null).text();
    Secret invite = staff.invite(staff.boss, "MEMBER", null);

    assertThat(acme.update("ada", false, null).role()).contains(Role.MERCH);
    assertRefused(Reason.NOT_A_MEMBER, () -> acme.logIn("ada"));
    assertThat(Teams.accept(world, acme.person("ada"), invite)).isEqualTo("invite_expired");
    assertThat(acme.update("ada", null, null).isActive()).isFalse();

    world.the(ManageShops.class).remove(world.operator, world.account.id(), world.otherShop);
    acme.update("ada", true, null);
    assertThat(stateOf("ada")).isEqualTo("MERCH ACTIVE on " + world.shop.value());
    Stream.of(session, token)
        .forEach(old -> assertRefused(Reason.ACCESS_REVOKED, () -> world.actor(old)));
  }

  @Test
  void theDefaultRoleAdmitsNobodyWhoWasSentInactiveOrDeleted() {
    users.create(acme.scim(), acme.draft("ada", false, null));
    String bob = acme.provision("bob", null).record().user().value();
    users.delete(acme.scim(), bob);

    Stream.of("ada", "bob")
        .forEach(subject -> assertRefused(Reason.NOT_A_MEMBER, () -> acme.logIn(subject)));
    assertRefused(Reason.NOT_FOUND, () -> users.delete(acme.scim(), bob));
    assertThat(acme.provision("bob", null).isActive()).isTrue();
  }

  @Test
  void nobodyComesBackInARoleThatWasDeletedUntilItsNameIsSentAgain() {
    staff.define("reader", Scope.SETTINGS_READ);
    acme.provision("ada", "reader");
    acme.update("ada", false, null);
    world.the(DefineRoles.class).delete(Administrator.of(staff.boss), "reader", Precondition.NONE);

    acme.update("ada", false, "reader");
    assertRefused(Reason.INVALID_REQUEST, () -> acme.update("ada", true, null));
    staff.define("reader", Scope.SETTINGS_READ);
    acme.update("ada", true, "reader");
    assertThat(world.actor(acme.logIn("ada")).grant().scopes())
        .containsExactly(Scope.SETTINGS_READ);
  }

  @Test
  void aTakenNameOrAnotherExternalIdChangesNothing() {
    String ada = acme.provision("ada", null).record().user().value();
    acme.provision("bob", null);
    world.events.clear();
    BiFunction<String, String, ProvisionUsers.Draft> leaving =
        (externalId, name) -> new ProvisionUsers.Draft(externalId, name, "{}", null, false, null);

    assertRefused(
        Reason.NAME_TAKEN,
        () ->
            users.update(
                acme.scim(),
                ada,
                false,
                any ->
                    new ProvisionUsers.Draft(
                        null, "BOB@" + acme.domain, "{}", null, null, "MERCH")));
    assertRefused(Reason.NAME_TAKEN, () -> users.create(acme.scim(), leaving.apply("ada", "new")));
    assertRefused(
        Reason.INVALID_REQUEST, () -> users.create(acme.scim(), leaving.apply(null, "new")));
    assertThat(
            assertRefused(
                    Reason.INVALID_REQUEST,
                    () -> users.update(acme.scim(), ada, false, any -> leaving.apply("ADA", "new")))
                .extensions())
        .containsEntry(ProvisionUsers.ERROR_TYPE, "mutability");
    acme.update("ada", true, "MEMBER");
    assertThat(world.events).isEmpty();
  }

  @Test
  void aDeactivationStandsThoughTheRestOfItsRequestIsRefused() {
    String ada = acme.provision("ada", null).record().user().value();
    acme.provision("bob", null);
    ProvisionUsers.Draft clashing =
        new ProvisionUsers.Draft(null, "bob@" + acme.domain, "{}", null, false, null);

    assertRefused(Reason.NAME_TAKEN, () -> users.update(acme.scim(), ada, true, any -> clashing));
    assertRefused(Reason.INVALID_REQUEST, () -> acme.update("bob", false, "boss"));

    assertThat(Stream.of("ada", "bob").map(this::stateOf)).containsOnly("none");
  }

  @Test
  void aDeletedUserWhoIsSentAgainHasNoMoreThanTheyHad() {
    String ada = acme.provision("ada", null).record().user().value();
    staff.put(acme.person("ada"), "MERCH", ShopSet.only(world.shop));
    users.delete(acme.scim(), ada);

    acme.provision("ada", null);

    assertThat(stateOf("ada")).isEqualTo("MERCH ACTIVE on " + world.shop.value());
  }

  @Test
  void aDeactivationOrAReactivationIsAChangeOfTheUser() {
    Instant created = acme.provision("ada", null).record().modifiedAt();
    world.clock.advance(Duration.ofSeconds(1));

    assertThat(acme.update("ada", true, null).record().modifiedAt()).isEqualTo(created);
    assertThat(acme.update("ada", false, null).record().modifiedAt()).isAfter(created);
  }

  @Test
  void inASuspendedAccountOneUserCanBeLookedUpAndRemovedAndNothingElseDone() {
    String ada = acme.provision("ada", null).record().user().value();
    acme.provision("bob", null);
    Secret session = acme.logIn("bob");
    FindScimUsers.Range all = FindScimUsers.Range.of(null, null);
    new Platform(world).suspend(world.account);

    assertThat(find.one(acme.scim(), ada).isActive()).isTrue();
    users.delete(acme.scim(), ada);
    acme.update("bob", false, null);
    Stream.<Runnable>of(
            () -> acme.update("bob", true, null),
            () -> acme.update("bob", null, "MERCH"),
            () -> acme.provision("eve", null),
            () -> find.all(acme.scim(), all),
            () -> find.matching(acme.scim(), any -> true, all))
        .forEach(call -> assertRefused(Reason.ACCOUNT_SUSPENDED, call));

    new Platform(world).resume(world.account);
    assertRefused(Reason.ACCESS_REVOKED, () -> world.actor(session));
    assertThat(stateOf("ada")).isEqualTo("none");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDeletionThatRacesAReactivationLeavesNoMember(boolean deletedFirst) {
    Meanwhile meanwhile = new Meanwhile();
    MemoryStore store = new MemoryStore();
    World raced =
        new World(
            store,
            meanwhile.watching(MembershipStates.class, store.membershipStates()),
            meanwhile.watching(ScimUsers.class, store.scimUsers()));
    Company company = new Company(raced, null);
    String ada = company.provision("ada", null).record().user().value();
    company.update("ada", false, null);
    Runnable delete = () -> raced.the(ProvisionUsers.class).delete(company.scim(), ada);

    if (deletedFirst) {
      // The first is the user's change, and the second the membership's.
      meanwhile.before("replace", () -> meanwhile.before("replace", delete));
      company.update("ada", true, null);
    } else {
      meanwhile.before(
          "remove", () -> raced.setRole(raced.account, company.person("ada"), Role.MERCH));
      delete.run();
    }

    assertThat(company.memberOf("ada")).isEmpty();
  }

  @Test
  void anUpdateThatLosesARaceToADeactivationDoesNotUndoIt() {
    String ada = acme.provision("ada", null).record().user().value();
    Deque<Runnable> rivals =
        new ArrayDeque<>(List.of(() -> acme.update("ada", false, "MERCH"), () -> {}));

    users.update(
        acme.scim(),
        ada,
        false,
        any -> {
          rivals.remove().run();
          return new ProvisionUsers.Draft(null, "renamed", "{}", null, null, "MEMBER");
        });

    assertThat(find.one(acme.scim(), ada))
        .returns(false, ProvisionedUser::isActive)
        .returns("renamed", user -> user.record().profile().userName());
  }

  @Test
  void anAddressReachesTheMembershipOnlyWithinTheDomainsAndEachChangeIsInTheTrail() {
    acme.scim();
    world.events.clear();
    String ada = acme.provision("ada", null).record().user().value();
    for (String address : List.of("new@" + acme.domain, "ceo@elsewhere.test")) {
      users.update(
          acme.scim(),
          ada,
          false,
          any -> new ProvisionUsers.Draft(null, "ada", "{}", new Email(address), null, null));
    }
    assertThat(acme.memberOf("ada").orElseThrow().email())
        .isEqualTo(new Email("new@" + acme.domain));
    users.delete(acme.scim(), ada);

    assertThat(world.events)
        .allMatch(
            event -> event.source() == Source.SCIM && event.target().startsWith("user:" + ada))
        .extracting(event -> event.action().code())
        .containsExactly(
            "scim.user_created",
            "member.added",
            "scim.user_changed",
            "member.changed",
            "scim.user_changed",
            "member.removed",
            "scim.user_deleted");
  }

  @Test
  void entrasUsersNeedTheirObjectIdInEitherCase() {
    acme.subjectClaim = "oid";
    acme.connect(null, false);
    String oid = "0A1B2C3D-0000-4000-8000-00000000000F";

    assertThat(assertRefused(Reason.INVALID_REQUEST, () -> acme.provision("ada", null)).detail())
        .contains("objectId");
    UserId user = acme.provision(oid, null).record().user();
    assertThat(world.session(acme.logIn(oid.toLowerCase(Locale.ROOT))).login().user())
        .isEqualTo(user);
  }

  @Test
  void aRangeIsBroughtWithinItsLimitsAndOnlyASmallAccountIsSearched() {
    assertThat(
            List.of(
                FindScimUsers.Range.of(null, null),
                FindScimUsers.Range.of(-5L, -1L),
                FindScimUsers.Range.of(3L, 999L)))
        .containsExactly(
            new FindScimUsers.Range(0, 100),
            new FindScimUsers.Range(0, 0),
            new FindScimUsers.Range(2, 200));
    IntStream.range(0, 1000)
        .forEach(
            i ->
                world
                    .store
                    .scimUsers()
                    .replace(null, Samples.scimUser(acme.connection(), "s" + i, "n" + i)));
    Predicate<ProvisionedUser> filter = user -> user.record().profile().userName().endsWith("99");
    FindScimUsers.Range ninth = new FindScimUsers.Range(8, 1);

    assertThat(find.matching(acme.scim(), filter, ninth))
        .returns(10L, FindScimUsers.Found::total)
        .extracting(found -> found.users().get(0).record().profile().userName())
        .isEqualTo("n899");
    acme.provision("ada", null);
    assertThat(
            assertRefused(Reason.INVALID_REQUEST, () -> find.matching(acme.scim(), filter, ninth))
                .extensions())
        .containsEntry(ProvisionUsers.ERROR_TYPE, "tooMany");
    assertThat(
            find.with(
                    acme.scim(),
                    FindScimUsers.Key.USER_NAME,
                    "N7",
                    any -> true,
                    new FindScimUsers.Range(0, 9))
                .total())
        .isOne();
    assertThat(
            find.with(
                    acme.scim(),
                    FindScimUsers.Key.EXTERNAL_ID,
                    "s7",
                    any -> false,
                    new FindScimUsers.Range(0, 9))
                .total())
        .isZero();
  }

  @Test
  void theTokenHoldsWhileItsHolderIsAnOwnerUntilItIsReplacedOrRevoked() {
    AuthenticateScimToken scim = world.the(AuthenticateScimToken.class);
    assertRefused(Reason.NOT_FOUND, () -> tokens.adopt(staff.owner));
    assertRefused(Reason.OWNER_REQUIRED, () -> tokens.create(world.signedIn(Role.MEMBER)));
    Secret first = tokens.create(staff.owner);
    Secret second = tokens.create(acme.founder);
    assertRefused(Reason.INVALID_CREDENTIAL, () -> scim.bearer(first));
    assertRefused(Reason.INVALID_CREDENTIAL, () -> world.actor(second));

    world
        .the(ManageTeam.class)
        .assign(staff.boss, acme.founder.login().user(), "MEMBER", null, null, Precondition.NONE);
    assertRefused(
        Reason.ACCESS_REVOKED,
        () -> users.create(scim.bearer(second), acme.draft("ada", null, null)));
    assertThat(tokens.get(staff.owner).holds()).isFalse();
    assertThat(holdsToken(staff.owner)).isFalse();
    tokens.adopt(staff.owner);
    assertThat(holdsToken(staff.owner)).isTrue();
    users.create(scim.bearer(second), acme.draft("ada", null, null));
    assertThat(tokens.state(staff.owner))
        .contains(new ManageScimToken.State(acme.connection(), true, 1));

    tokens.revoke(staff.owner);
    tokens.revoke(staff.owner);
    assertRefused(Reason.INVALID_CREDENTIAL, () -> scim.bearer(second));
    assertThat(world.events)
        .extracting(event -> event.action().code())
        .filteredOn(code -> code.startsWith("scim.token"))
        .containsExactly(
            "scim.token_created", "scim.token_created", "scim.token_adopted", "scim.token_revoked");
  }
}
