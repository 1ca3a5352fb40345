package dev.storekey.application.authentication;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.session.Sessions;
import dev.storekey.application.tenant.OperatorAccount;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.shared.Reason;

/**
 * Recognises the people who run the platform, who own the operators' account, and its support
 * staff. To anybody else, what they use does not exist.
 */
public final class RecogniseOperator {
  private final OperatorAccount operators;
  private final Sessions sessions;
  private final Memberships memberships;

  public RecogniseOperator(OperatorAccount operators, Sessions sessions, Memberships memberships) {
    this.operators = operators;
    this.sessions = sessions;
    this.memberships = memberships;
  }

  public boolean isOperator(Actor actor) {
    return operators.is(actor.tenant().accountId()) && actor.isOwner();
  }

  /** As with an owner, they must have had the role when they signed in, and have it now. */
  public boolean isSupport(Actor actor) {
    return operators.is(actor.tenant().accountId())
        && actor instanceof SessionActor person
        && sessions
            .find(person.login().session())
            .filter(
                session ->
                    session.kind().isAccountWide()
                        && operators.isSupportRole(session.account(), session.role().name()))
            .flatMap(
                session ->
                    memberships
                        .heldBy(session.account(), session.holder())
                        .filter(member -> member.role().equals(session.role())))
            .isPresent();
  }

  public Operator of(Actor actor) {
    if (!isOperator(actor)) {
      throw Reason.NOT_FOUND.because("There is no such page.");
    }
    return new Operator(actor.requireSession());
  }

  /** An operator, or one of the support staff. */
  public PlatformReader readerOf(Actor actor) {
    return isSupport(actor) ? new PlatformReader(actor.requireSession()) : of(actor);
  }
}
