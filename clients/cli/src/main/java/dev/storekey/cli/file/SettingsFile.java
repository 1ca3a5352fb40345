package dev.storekey.cli.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.json.JsonReader;
import dev.storekey.cli.json.JsonWriter;
import dev.storekey.cli.json.MalformedJson;
import java.nio.file.Path;

/** Reads settings from a file, and refuses at once what the server would refuse. */
public final class SettingsFile {

  /**
   * Far above the limit on settings, because indentation is not sent to the server, and can make a
   * backup of deeply nested settings many times larger.
   */
  private static final int MAX_FILE_MEBIBYTES = 32;

  private static final int MAX_SETTINGS_BYTES = 256 * 1024;

  private SettingsFile() {}

  public static JsonObject read(Path file) {
    JsonObject settings;
    try {
      settings = JsonReader.read(TextFile.bytesOf(file, file.toString(), MAX_FILE_MEBIBYTES));
    } catch (MalformedJson e) {
      throw Failure.badUsage(file + ", " + e.getMessage());
    }
    int size = JsonWriter.compact(settings).getBytes(UTF_8).length;
    if (size > MAX_SETTINGS_BYTES) {
      throw Failure.badUsage(
          file
              + " holds "
              + size
              + " bytes of settings; the limit is "
              + MAX_SETTINGS_BYTES
              + " (256 KiB).");
    }
    return settings;
  }
}
