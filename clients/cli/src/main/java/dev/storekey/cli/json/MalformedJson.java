package dev.storekey.cli.json;

/** Text that is not one unambiguous JSON object. The message gives the line and the cause. */
public final class MalformedJson extends Exception {
  /** The ends of Jackson's messages that name its own settings, which mean nothing to a user. */
  private static final String FOR_PROGRAMMERS =
      ": enable `.*|, from `[^`]*`| \\([^(]*\\[Source: .*";

  MalformedJson(int line, String cause) {
    super("line " + line + ": " + cause.replaceAll(FOR_PROGRAMMERS, ""));
  }
}
