package dev.storekey.cli.api;

import dev.storekey.cli.failure.Failure;
import java.util.regex.Pattern;

/** The theme that staged settings belong to. */
public record Theme(String id) {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]{1,64}");

  public Theme {
    if (!ID.matcher(id).matches()) {
      throw Failure.badUsage("--theme must be 1 to 64 letters, digits, '_' or '-'.");
    }
  }
}
