package dev.storekey.bootstrap.settings;

/** The name of a setting: one of the fixed {@link Setting}s, or a cell's. */
public interface Name {

  String name();

  /** Builds a one-line start-up error, as in {@code STOREKEY_PORT.wrong("must be a number")}. */
  default StartupException wrong(String problem) {
    return new StartupException(name() + " " + problem + ".");
  }
}
