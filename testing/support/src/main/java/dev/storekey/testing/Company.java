package dev.storekey.testing;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.authentication.AuthenticateScimToken;
import dev.storekey.application.federation.ManageConnections;
import dev.storekey.application.federation.ManageScimToken;
import dev.storekey.application.federation.ProvisionUsers;
import dev.storekey.application.federation.ProvisionedUser;
import dev.storekey.application.port.federation.ConnectionProviders;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.StartSession;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.federation.Provisioner;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.session.LogoutNotice;
import dev.storekey.domain.session.ProviderSession;
import dev.storekey.domain.session.ProviderSignIn;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Secret;
import java.util.List;
import java.util.Optional;

/**
 * An account of a {@link World} that has its own identity provider, and an owner who came the main
 * way.
 */
public final class Company {
  public final World world;
  public final Account account;
  public final String domain = Samples.domain().value();
  public final SessionActor founder;
  public String issuer = "https://" + domain;
  public String subjectClaim = null;

  private Secret scimToken;

  public Company(World world, String defaultRole) {
    this(world, world.account, defaultRole);
  }

  public Company(World world, Account account, String defaultRole) {
    this.world = world;
    this.account = account;
    founder =
        world.session(
            world.logIn(world.setRole(account, Samples.person(), Role.OWNER), account).jwt());
    connect(defaultRole, false);
  }

  public SsoConnection connect(String defaultRole, boolean enforce) {
    return put(
        new ManageConnections.Order(
            issuer,
            "storekey",
            null,
            null,
            subjectClaim,
            List.of(domain),
            requireNonNullElse(defaultRole, ""),
            enforce,
            true));
  }

  public SsoConnection put(ManageConnections.Order order) {
    return world.the(ManageConnections.class).put(world.operator, account.id(), order).value();
  }

  public void disconnect() {
    world.the(ManageConnections.class).delete(world.operator, account.id());
  }

  public SsoConnection connection() {
    return world.store.ssoConnections().of(account.id()).orElseThrow();
  }

  public Identity person(String subject) {
    return new Identity(connection().personOf(subject), new Email(subject + "@" + domain));
  }

  /** For an address in its domain, at a sign-in whose {@code sid} is the subject. */
  public Secret idToken(String subject) {
    return idToken(subject, new Email(subject + "@" + domain), subject);
  }

  public Secret idToken(String subject, Email email, String sid) {
    return world.providers.sign(
        connection().client(),
        new ConnectionProviders.Claims(
            subject,
            email,
            null,
            new ProviderSignIn(new ProviderSession(issuer, subject, sid), world.clock.instant())));
  }

  public Secret logIn(String subject) {
    return logIn(idToken(subject), account.id());
  }

  public Secret logIn(Secret idToken, AccountId to) {
    return world
        .the(StartSession.class)
        .start(new Proof.Tokens(idToken, null), to, null, Samples.DEVICE)
        .jwt();
  }

  /** An owner who has come through the connection. */
  public Teammate owner(String subject) {
    world.setRole(account, person(subject), Role.OWNER);
    return world.the(AuthenticatePerson.class).in(world.session(logIn(subject)));
  }

  public Secret logoutToken(String subject, String sid) {
    return world.providers.sign(
        connection().client(), new LogoutNotice(issuer, subject, sid, world.clock.instant()));
  }

  /** Its provider, with a token that the founder makes when it is first needed. */
  public Provisioner scim() {
    if (scimToken == null) {
      scimToken = world.the(ManageScimToken.class).create(founder);
    }
    return world.the(AuthenticateScimToken.class).bearer(scimToken);
  }

  public ProvisionedUser provision(String subject, String role) {
    return world.the(ProvisionUsers.class).create(scim(), draft(subject, null, role));
  }

  /** Whatever is null is not mentioned. */
  public ProvisionedUser update(String subject, Boolean active, String role) {
    return world
        .the(ProvisionUsers.class)
        .update(
            scim(),
            person(subject).user().value(),
            Boolean.FALSE.equals(active),
            any -> draft(subject, active, role));
  }

  public ProvisionUsers.Draft draft(String subject, Boolean active, String role) {
    return new ProvisionUsers.Draft(
        subject, subject + "@" + domain, "{}", new Email(subject + "@" + domain), active, role);
  }

  public Optional<Membership> memberOf(String subject) {
    return world.memberships().find(account.id(), person(subject).user());
  }
}
