package dev.storekey.application.federation;

import static dev.storekey.testing.Refusals.assertRefused;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.authentication.AuthenticateScimToken;
import dev.storekey.application.dump.ExportAccount;
import dev.storekey.application.dump.Fields;
import dev.storekey.application.identity.ProviderWithStep;
import dev.storekey.application.identity.RefuseReservedSubjects;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.StartSession;
import dev.storekey.application.team.DefineRoles;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.Company;
import dev.storekey.testing.Delegations;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Samples;
import dev.storekey.testing.Staff;
import dev.storekey.testing.Teams;
import dev.storekey.testing.World;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectionsTest {
  private final World world = new World();
  private final Company acme = new Company(world, "MERCH");
  private final ManageConnections manage = world.the(ManageConnections.class);

  private ManageConnections.Order order(String issuer, String secret, String domain, String role) {
    return new ManageConnections.Order(
        issuer,
        "storekey",
        secret == null ? null : new Secret(secret),
        null,
        null,
        List.of(domain),
        requireNonNullElse(role, ""),
        false,
        true);
  }

  @ParameterizedTest
  @CsvSource({
    "http://idp.example.test, , a.test, , issuer",
    "ftp://idp.test, , a.test, , issuer",
    "https://me:pw@idp.test, , a.test, , issuer",
    "https://idp.test?a=1, , a.test, , issuer",
    "https://idp.test:65536, , a.test, , issuer",
    "https://a b, , a.test, , issuer",
    "https://a_b/, , a.test, , issuer",
    "https://idp.test, ' padded', a.test, , client_secret",
    "https://idp.test, , @a.test, , domains",
    "https://idp.test, , *.a.test, , domains",
    "https://idp.test, , test, , domains",
    "https://idp.test, , a.test, OWNER, default_role",
    "https://idp.test, , a.test, boss, default_role"
  })
  void aBadFieldIsNamedAndNothingChanges(
      String issuer, String secret, String domain, String role, String field) {
    SsoConnection before = acme.connection();

    assertThat(
            assertRefused(
                    Reason.INVALID_REQUEST, () -> acme.put(order(issuer, secret, domain, role)))
                .extensions())
        .containsEntry("field", field);
    assertThat(acme.connection()).isEqualTo(before);
  }

  @Test
  void aSecretStaysUntilItIsReplacedOrEmptiedAndIsInNoEvent() {
    ClientSecrets secrets = world.the(ClientSecrets.class);
    acme.put(order(acme.issuer, "hush-hush", " " + acme.domain.toUpperCase(Locale.ROOT), null));

    assertThat(secrets.of(acme.connect("MEMBER", false)).reveal()).isEqualTo("hush-hush");
    assertThat(secrets.of(acme.put(order(acme.issuer, "", acme.domain, null)))).isNull();
    assertThat(world.events)
        .filteredOn(event -> event.action() == Action.SSO_CHANGED)
        .hasSize(3)
        .extracting(AuditEvent::target)
        .contains(
            acme.connection().id().value()
                + " "
                + acme.issuer
                + " client storekey by sub for "
                + acme.domain
                + ", default role MEMBER")
        .noneMatch(target -> target.contains("hush"));
  }

  @Test
  void onlyANewIssuerIsCalledAndARepeatRecordsNothing() {
    acme.owner("ada");
    acme.connect("MERCH", true);
    world.providers.down.addAll(List.of(acme.issuer, "https://new.test"));
    world.events.clear();

    acme.connect("MERCH", true);
    assertThat(world.events).isEmpty();
    assertRefused(
        Reason.LAST_OWNER, () -> acme.put(order("https://new.test", null, acme.domain, null)));
    acme.connect("MERCH", false);
    assertRefused(
        Reason.UPSTREAM_UNAVAILABLE,
        () -> acme.put(order("https://new.test", null, acme.domain, null)));
    assertThat(acme.memberOf("ada")).isPresent();
  }

  @Test
  void aTakenDomainIsNamed() {
    Company other = new Company(world, world.newAccount(), null);

    assertThat(
            assertRefused(
                    Reason.NAME_TAKEN,
                    () ->
                        acme.put(
                            new ManageConnections.Order(
                                acme.issuer,
                                "storekey",
                                null,
                                null,
                                null,
                                List.of(acme.domain, other.domain),
                                "",
                                false,
                                true)))
                .detail())
        .contains(other.domain);
  }

  @Test
  void aDeletionThatIsCutShortHasShutItsPeopleOutAndARepeatFinishesIt() {
    Meanwhile meanwhile = new Meanwhile();
    Store store = new MemoryStore();
    World cut =
        new World(store, meanwhile.watching(MembershipStates.class, store.membershipStates()));
    Company company = new Company(cut, "MERCH");
    Teammate ada = company.owner("ada");
    Delegations jobs = new Delegations(cut);
    jobs.trust(ada.person().session(), Delegations.MAIN, ShopSet.ALL, Scope.SETTINGS_READ);
    List<Secret> credentials =
        List.of(company.logIn("ada"), jobs.exchange(jobs.job(Delegations.MAIN), null).text());
    IntStream.range(0, 250).forEach(i -> company.provision("person" + i, null));
    Identity zoe = cut.setRole(cut.account, new Identity(new UserId("zoe"), null), Role.MERCH);
    company.connect("MERCH", true);

    meanwhile.failNext("replace");
    assertRefused(Reason.STORE_UNAVAILABLE, company::disconnect);

    credentials.forEach(
        credential -> assertRefused(Reason.ACCESS_REVOKED, () -> cut.actor(credential)));
    assertRefused(
        Reason.LAST_OWNER,
        () ->
            cut.the(ManageTeam.class)
                .assign(
                    cut.the(AuthenticatePerson.class).in(company.founder),
                    company.founder.login().user(),
                    "MERCH",
                    null,
                    null,
                    Precondition.NONE));
    company.disconnect();
    assertThat(
            Samples.membershipsIn(store).in(company.founder.require(), PageRequest.first()).items())
        .extracting(Membership::user)
        .containsExactlyInAnyOrder(company.founder.login().user(), zoe.user());
    assertRefused(
        Reason.NOT_FOUND,
        () -> cut.the(ManageConnections.class).get(cut.operator, cut.account.id()));
  }

  @Test
  void formerPeopleAreFoundOnEitherSideOfThePresentOnes() {
    IntStream.range(0, 150).forEach(i -> acme.provision("person" + i, null));
    List<UserId> former =
        Stream.of("0", "f")
            .map(digit -> new ConnectionId(digit.repeat(32)).personOf("ada"))
            .toList();
    former.forEach(
        user ->
            world
                .memberships()
                .put(Samples.membership(world.account, new Identity(user, null), Role.MERCH)));

    acme.connect("MERCH", false);

    assertThat(world.memberships().in(acme.founder.require(), PageRequest.first(1000)).items())
        .hasSize(151)
        .extracting(Membership::user)
        .doesNotContainAnyElementsOf(former);
  }

  @Test
  void anOutsideDirectoryAllowsNoConnectionButOneFromBeforeCanBeSeenAndDeleted() {
    World later = new World(world.store, new FederationSettings(false, true), world.providers);
    ManageConnections there = later.the(ManageConnections.class);
    AccountId id = acme.account.id();
    Secret token = world.the(ManageScimToken.class).create(acme.founder);

    assertThat(
            Stream.<Runnable>of(
                    () ->
                        there.put(later.operator, id, order(acme.issuer, null, acme.domain, null)),
                    () -> there.get(later.operator, later.account.id()),
                    () -> there.delete(later.operator, later.account.id()),
                    () -> later.the(ManageScimToken.class).create(acme.founder),
                    () -> later.the(AuthenticateScimToken.class).bearer(token),
                    () ->
                        later
                            .the(StartSession.class)
                            .start(
                                new Proof.Tokens(acme.idToken("ada"), null),
                                id,
                                null,
                                Samples.DEVICE))
                .map(Teams::outcomeOf))
        .containsOnly("managed_externally");
    assertThat(there.get(later.operator, id)).isEqualTo(acme.connection());
    there.delete(later.operator, id);
    assertThat(manage.find(world.operator, id)).isEmpty();
  }

  @Test
  void neitherThePlatformNorTheMainProviderCanPutItsPeopleElsewhere() {
    Identity ada = acme.person("ada");
    Account other = world.newAccount();

    assertRefused(Reason.INVALID_REQUEST, () -> world.setRole(other, ada, Role.MERCH));
    assertRefused(
        Reason.INVALID_REQUEST,
        () ->
            world
                .the(ProvisionAccount.class)
                .provision(
                    world.operator,
                    new ProvisionAccount.Order(new AccountId("new"), ada, null, null)));
    assertRefused(
        Reason.INVALID_CREDENTIAL,
        () ->
            new ProviderWithStep(world.provider, new RefuseReservedSubjects())
                .verify(world.provider.tokenFor(ada)));
    assertThat(
            new ProviderWithStep(world.provider, new RefuseReservedSubjects())
                .verify(world.provider.tokenFor(new Identity(new UserId("sso.ada"), null)))
                .user()
                .value())
        .isEqualTo("sso.ada");
    assertThat(world.memberships().of(ada.user())).isEmpty();
  }

  @Test
  void theDefaultRoleCannotBeDeleted() {
    Staff staff = new Staff(world);
    staff.define("reader", Scope.SETTINGS_READ);
    acme.connect("reader", false);

    assertRefused(
        Reason.ROLE_IN_USE,
        () ->
            world
                .the(DefineRoles.class)
                .delete(Administrator.of(staff.boss), "reader", Precondition.NONE));
    acme.connect("MERCH", false);
    world.the(DefineRoles.class).delete(Administrator.of(staff.boss), "reader", Precondition.NONE);
  }

  @Test
  void anExportHasTheConnectionAndItsUsersAndNoSecret() {
    acme.put(order(acme.issuer, "hush-hush", acme.domain, "MERCH"));
    acme.provision("ada", null);
    SsoConnection connection = acme.connection();

    List<Map<String, Object>> lines =
        world.the(ExportAccount.class).of(acme.founder).map(Fields::values).toList();

    assertThat(lines)
        .filteredOn(line -> line.get("type").equals("connection"))
        .singleElement()
        .satisfies(line -> assertThat(line).containsEntry("issuer", acme.issuer));
    assertThat(lines)
        .filteredOn(line -> line.get("type").equals("scim_user"))
        .singleElement()
        .satisfies(line -> assertThat(line).containsEntry("external_id", "ada"));
    assertThat(lines.toString())
        .doesNotContain(
            "hush",
            connection.client().secret().ciphertext(),
            connection.scimToken().secretHash().hex());
  }
}
