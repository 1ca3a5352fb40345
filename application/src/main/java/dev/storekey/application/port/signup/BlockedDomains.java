package dev.storekey.application.port.signup;

import java.util.Set;

/**
 * The email domains that may not sign up, each in its canonical spelling. It answers at once, and
 * never fails.
 */
@FunctionalInterface
public interface BlockedDomains {

  Set<String> current();
}
