package dev.storekey.cli.file;

import dev.storekey.cli.failure.Failure;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Turns a name that the user gave into a path, or says why that cannot be done. */
public final class FileNames {
  private FileNames() {}

  /** {@code source} is the argument or variable that held the name. */
  public static Path parse(String source, String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw Failure.badUsage(unusable(source));
    }
  }

  /** Java encodes file names by the locale, and under the default one it can use only ASCII. */
  public static String unusable(String source) {
    return source
        + " has characters that this locale ("
        + System.getProperty("sun.jnu.encoding")
        + ") cannot use in a file's name. Set LC_ALL=C.UTF-8.";
  }
}
