package dev.storekey.cli.file;

import dev.storekey.cli.failure.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a file of text, in whichever form of Unicode it was saved. */
public final class TextFile {
  /**
   * Far above the limit on settings, because indentation is not sent to the server, and can make a
   * backup of deeply nested settings many times larger.
   */
  private static final int MAX_BYTES = 32 * 1024 * 1024;

  private TextFile() {}

  public static String read(Path file) {
    return read(file, file.toString());
  }

  /** {@code name} is what an error calls the file. */
  public static String read(Path file, String name) {
    return Unicode.decode(
        name, bytesOf(file, name, MAX_BYTES, "is over 32 MiB, and settings are 256 KiB at most."));
  }

  /** {@code tooLarge} is what to say of a file of more than {@code limit} bytes. */
  public static byte[] bytesOf(Path file, String name, int limit, String tooLarge) {
    try (InputStream content = Files.newInputStream(file)) {
      byte[] bytes = content.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw Failure.badUsage(name + " " + tooLarge);
      }
      return bytes;
    } catch (IOException e) {
      throw Failure.badUsage("Cannot read " + name + ": " + FileErrors.reason(e) + ".");
    }
  }
}
