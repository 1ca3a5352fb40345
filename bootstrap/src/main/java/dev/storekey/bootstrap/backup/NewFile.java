package dev.storekey.bootstrap.backup;

import static java.util.Objects.requireNonNull;

import dev.storekey.bootstrap.settings.StartupException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** A file that a command is to make, and that must not replace another. */
public final class NewFile {
  private NewFile() {}

  /** The folder that it goes in. It throws if there is none, or the file exists. */
  public static Path folderFor(Path file, String kind) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw taken(file);
    }
    Path folder = requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      throw new StartupException("There is no folder " + folder + " to put the " + kind + " in.");
    }
    return folder;
  }

  public static StartupException taken(Path file) {
    return new StartupException(
        file + " exists already, and was left as it is. Give the name of a new file.");
  }
}
