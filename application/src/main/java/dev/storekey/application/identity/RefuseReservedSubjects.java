package dev.storekey.application.identity;

import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;

/** Keeps the main provider from speaking for a person of an account's own provider. */
public final class RefuseReservedSubjects implements LoginStep {
  @Override
  public void run(Identity person, Secret token) {
    if (ConnectionId.of(person.user()).isPresent()) {
      throw Reason.INVALID_CREDENTIAL.because(
          "The identity token has a sub in the form that is kept for accounts' own identity providers.");
    }
  }
}
