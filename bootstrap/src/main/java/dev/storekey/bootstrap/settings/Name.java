package dev.storekey.bootstrap.settings;

import dev.storekey.network.CallFailures;

/** The name of a setting: one of the fixed {@link Setting}s, or a cell's. */
public interface Name {

  String name();

  /** Builds a one-line start-up error, as in {@code STOREKEY_PORT.wrong("must be a number")}. */
  default StartupException wrong(String problem) {
    return new StartupException(name() + " " + problem + ".");
  }

  /**
   * For a call to AWS that failed. If a certificate or a proxy was the cause, the error says so
   * plainly.
   */
  default StartupException wrong(String problem, Throwable cause) {
    return wrong(problem + CallFailures.explainAws(cause).map(why -> ": " + why).orElse(""));
  }
}
