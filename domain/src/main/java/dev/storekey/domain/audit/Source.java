package dev.storekey.domain.audit;

import dev.storekey.domain.shared.Coded;
import java.util.Optional;

/** Where an audited change came from. */
public enum Source implements Coded {
  /** An actor, with a session, a CLI token or a legacy key. */
  API,

  /** The platform's back end, with a service key. */
  SERVICE,

  /** An outside directory, whose answer was mirrored at a login. */
  DIRECTORY,

  /** A sign-up. */
  TRIGGER,
  /** Somebody who reported a leaked token. */
  LEAK_REPORT,
  /** The account's own identity provider, with its SCIM token. */
  SCIM,
  /** An identity provider's notice that a person has signed out there. */
  PROVIDER,
  /** A membership that has reached its end. */
  EXPIRY;

  /** Empty for a code that this release does not know. */
  public static Optional<Source> tryParse(String code) {
    return Coded.find(values(), code);
  }
}
