package dev.storekey.domain.token;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.account.ServiceAccount;
import java.util.Set;

/**
 * On whose authority a new token is made, and the most that it may allow. There is always a session
 * behind it, because nothing else may make a credential.
 */
public final class Grantor {
  private final Holder holder;
  private final Grant grant;

  private Grantor(Holder holder, Grant grant) {
    this.holder = holder;
    this.grant = grant;
  }

  /** A person who makes a token of their own. */
  public static Grantor of(SessionActor person) {
    return new Grantor(Holder.of(person), person.grant());
  }

  /** An owner who makes a token for a service account. It exceeds neither of them. */
  public static Grantor of(SessionActor owner, ServiceAccount service, RoleScopes roles) {
    owner.requireOwner();
    return new Grantor(
        Holder.of(service.id(), owner.login().user()),
        owner.grant().cappedAt(roles.grantOf(service)));
  }

  public Holder holder() {
    return holder;
  }

  public Grant grant() {
    return grant;
  }

  /**
   * Those of the scopes that can be granted. If none can, all of them, so that the refusal of the
   * request names what is missing.
   */
  public Set<Scope> bestOf(Set<Scope> wanted) {
    Set<Scope> held = grant.cappedAt(wanted).scopes();
    return held.isEmpty() ? wanted : held;
  }
}
