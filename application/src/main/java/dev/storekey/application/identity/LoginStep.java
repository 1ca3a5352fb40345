package dev.storekey.application.identity;

import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.Secret;

/** Something to do each time that the identity provider's token for a person has been verified. */
@FunctionalInterface
public interface LoginStep {
  /** May throw a refusal, which stops the login. */
  void run(Identity person, Secret token);
}
