package dev.storekey.cli.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Says why a file could not be used; the JDK's exceptions often give only its name. */
public final class FileErrors {
  private FileErrors() {}

  public static String reason(IOException error) {
    if (error instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (error instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    if (error instanceof AccessDeniedException) {
      return "permission denied";
    }
    return error instanceof FileSystemException known && known.getReason() != null
        ? known.getReason()
        : String.valueOf(error.getMessage());
  }
}
