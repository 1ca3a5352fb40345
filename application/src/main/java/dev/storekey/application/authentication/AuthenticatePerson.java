package dev.storekey.application.authentication;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.session.SessionJwts;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.util.regex.Pattern;

/** Authenticates a person for the workspace routes, and checks their membership of a workspace. */
public final class AuthenticatePerson {
  private static final Pattern JWT = Pattern.compile("[\\w-]+\\.[\\w-]+\\.[\\w-]*");

  private final Authenticate credentials;
  private final SessionJwts jwts;
  private final AuthenticateIdentity identities;
  private final Memberships memberships;
  private final KnownAccounts accounts;
  private final DirectReads direct;
  private final CurrentPolicy policy;

  public AuthenticatePerson(
      Authenticate credentials,
      SessionJwts jwts,
      AuthenticateIdentity identities,
      Memberships memberships,
      KnownAccounts accounts,
      DirectReads direct,
      CurrentPolicy policy) {
    this.credentials = credentials;
    this.jwts = jwts;
    this.identities = identities;
    this.memberships = memberships;
    this.accounts = accounts;
    this.direct = direct;
    this.policy = policy;
  }

  public Person bearer(Secret credential) {
    if (!JWT.matcher(credential.reveal()).matches()) {
      return of(credentials.bearer(credential).requireSession());
    }
    return jwts.examine(credential)
        .finish()
        .map(claims -> of(credentials.session(claims, direct)))
        .orElseGet(() -> new Person(identities.token(credential), null));
  }

  public Person of(SessionActor session) {
    return new Person(new Identity(session.login().user(), session.email()), session);
  }

  /** The person as a member of the workspace that their session is signed in to. */
  public Teammate in(SessionActor session) {
    return in(of(session), session.tenant().accountId());
  }

  /**
   * The person as a member of the named workspace. A session gives access only to its own
   * workspace, and any other is reported as not found.
   */
  public Teammate in(Person person, AccountId group) {
    SessionActor session = person.session();
    Membership member =
        memberships
            .find(group, person.user())
            .filter(found -> session == null || found.id().equals(session.login().membership()))
            .orElseThrow(
                () ->
                    Reason.NOT_FOUND.because("You are not signed in to a workspace of that name."));
    Grant grant = policy.roles().grantOf(member);
    Account account = accounts.get(group).requireOpenTo(person.user());
    return new Teammate(
        person,
        session != null
            ? session
            : new Actor(
                ActorId.of(person.user()),
                null,
                account.tenant(),
                account.removedShops().takenFrom(grant),
                account.rules()),
        account,
        member.without(account.removedShops()));
  }
}
