package dev.storekey.bootstrap.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.authentication.AuthenticateScimToken;
import dev.storekey.application.federation.ClientSecrets;
import dev.storekey.application.federation.PeopleByAddress;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.SignOnRule;
import dev.storekey.domain.federation.Callback;
import dev.storekey.domain.federation.EmailDomain;
import dev.storekey.domain.federation.OidcClient;
import dev.storekey.domain.federation.ScimToken;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.ProviderSession;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.session.SessionKind;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.util.Set;

/**
 * A connection with its secret and its SCIM token, a user that it sent and removed, and their
 * session.
 */
final class Federation implements Sample {
  private static final ConnectionId ID = new ConnectionId("c".repeat(32));
  private static final String ISSUER = "https://idp.acme.test";
  private static final Secret CLIENT_SECRET = new Secret("a client's secret");
  private static final SsoConnection.Terms TERMS =
      new SsoConnection.Terms(
          Set.of(new EmailDomain("acme.test"), new EmailDomain("söhne.acme.test")),
          Role.MERCH,
          false);
  private static final ScimUser USER =
      new ScimUser(
          Acme.ID,
          ID.personOf("00u1"),
          new ScimUser.Profile(
              "00u1",
              "Zoë@acme.test",
              "{\"displayName\":\"Zo\\u00EB\"}",
              new Email("Zoë@acme.test")),
          Site.THEN,
          Acme.after(5),
          3);
  private static final Session SESSION =
      new Session(
          new SessionId("9".repeat(32)),
          new SessionId("9".repeat(32)),
          SessionKind.EDITOR,
          Acme.ID,
          new Holder(USER.user(), new MembershipId("membership-zoe")),
          Role.UNKNOWN,
          ShopSet.ALL,
          new Device("192.0.2.1", "curl/8"),
          1,
          Site.THEN,
          Acme.after(7200),
          null,
          null,
          null,
          new ProviderSession(ISSUER, "00u1", "at the provider"));

  @Override
  public void write(Site site) {
    Store store = site.store();
    Secret token = site.handOut("token.scim", () -> ScimToken.generate(ID, Samples.ENTROPY));
    OidcClient client =
        new OidcClient(
            ISSUER,
            "storekey",
            new ClientSecrets(site.ring().vault()).seal(Acme.ID, CLIENT_SECRET),
            null,
            "sub");
    store
        .ssoConnections()
        .replace(
            null,
            new SsoConnection(
                ID,
                Acme.ID,
                client,
                Callback.OWN,
                TERMS,
                new ScimToken(token.hash(), Acme.ADA.holder(), Site.THEN),
                3),
            false);
    store.scimUsers().replace(null, USER);
    store.sessions().add(SESSION);
    Membership zoe =
        Membership.joining(
            Acme.ID,
            new Identity(USER.user(), null),
            Role.MEMBER,
            MembershipStatus.ACTIVE,
            Samples.ENTROPY,
            Site.THEN);
    Samples.membershipsIn(store)
        .apply(
            Acme.ID,
            USER.user(),
            state -> state.put(zoe, new Assignment(zoe.role(), Acme.ONE_SHOP.shops())));
    Samples.membershipsIn(store)
        .apply(Acme.ID, USER.user(), state -> state.deactivate(Acme.after(5)));
    addressesIn(store).note(Acme.ID, USER.user(), USER.profile().email());
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    Store store = site.store();
    SsoConnection connection =
        world.the(AuthenticateScimToken.class).bearer(site.credential("token.scim")).connection();
    assertThat(connection)
        .returns(TERMS, SsoConnection::terms)
        .returns(Callback.OWN, SsoConnection::callback)
        .returns(3L, SsoConnection::revision);
    assertThat(new ClientSecrets(site.ring().vault()).of(connection).reveal())
        .isEqualTo(CLIENT_SECRET.reveal());
    assertThat(store.accounts().find(Acme.ID).orElseThrow().signOn())
        .isEqualTo(new SignOnRule(ID, false));
    assertThat(store.ssoConnections().withDomain(new EmailDomain("acme.test")))
        .contains(connection);
    assertThat(store.ssoConnections().withClient(ISSUER, "storekey")).containsExactly(connection);
    assertThat(store.scimUsers().slice(connection, 0, 9).users()).containsExactly(USER);
    assertThat(Samples.membershipsIn(store).stateOf(Acme.ID, USER.user()).former())
        .isEqualTo(new Assignment(Role.MEMBER, Acme.ONE_SHOP.shops()));
    assertThat(Samples.membershipsIn(store).stateOf(Acme.ID, USER.user()).deactivated()).isTrue();
    assertThat(
            addressesIn(store)
                .isAnotherScimUsers(Acme.ID, ID.personOf("another"), USER.profile().email()))
        .isTrue();
    assertThat(store.scimUsers().named(connection, "ZOË@acme.test")).contains(USER);
    assertThat(
            store
                .sessions()
                .coveredBy(new LogoutNotice(ISSUER, null, "at the provider", Site.THEN)))
        .containsExactly(SESSION);
    assertThat(store.sessions().coveredBy(new LogoutNotice(ISSUER, "00u1", null, Site.THEN)))
        .containsExactly(SESSION);
  }

  @Override
  public boolean isIn(Release release) {
    return !release.toString().equals("0.1.0");
  }

  private static PeopleByAddress addressesIn(Store store) {
    return new PeopleByAddress(store.lookups(), Samples.membershipsIn(store), store.scimUsers());
  }
}
