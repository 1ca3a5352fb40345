package dev.storekey.network;

/** A proxy or certificate variable that cannot be used. The message names it, and has no secret. */
public final class UnusableSetting extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnusableSetting(String variable, String problem) {
    super(variable + " " + problem + ".");
  }
}
