package dev.storekey.bootstrap.settings;

/** The name of a setting: one of the fixed {@link Setting}s, or a cell's. */
public interface Name {

  String name();

  /** Stops start-up with one line, as in {@code STOREKEY_PORT.wrong("must be a number")}. */
  default StartupException wrong(String problem) {
    return new StartupException(name() + " " + problem + ".");
  }
}
