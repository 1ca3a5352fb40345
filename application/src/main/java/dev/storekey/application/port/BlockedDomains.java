package dev.storekey.application.port;

import java.util.Set;

/** The email domains that may not sign up, in lower case. It answers at once, and never fails. */
@FunctionalInterface
public interface BlockedDomains {

  Set<String> current();
}
