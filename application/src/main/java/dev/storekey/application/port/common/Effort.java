package dev.storekey.application.port.common;

/** What it takes to examine a credential, which decides on what thread that is done. */
public enum Effort {
  /** A few microseconds, so any thread will do. */
  SLIGHT,
  /** Enough of a processor's time that a flood would hold up other requests. */
  COMPUTING,
  /** It may wait for another service. */
  WAITING
}
