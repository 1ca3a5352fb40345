package dev.storekey.application.authentication;

import dev.storekey.application.tenant.OperatorAccount;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.shared.Reason;

/** Recognises the people who run the platform: the owners of the operators' account. */
public final class RecogniseOperator {

  private final OperatorAccount operators;

  public RecogniseOperator(OperatorAccount operators) {
    this.operators = operators;
  }

  public boolean isOperator(Actor actor) {
    return operators.is(actor.tenant().accountId()) && actor.isOwner();
  }

  /** To anybody else, what operators use does not exist. */
  public Operator of(Actor actor) {
    if (!isOperator(actor)) {
      throw Reason.NOT_FOUND.because("There is no such page.");
    }
    return new Operator(actor.requireSession());
  }
}
