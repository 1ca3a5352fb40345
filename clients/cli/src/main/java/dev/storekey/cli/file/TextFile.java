package dev.storekey.cli.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.cli.failure.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Reads a file that the user named. {@code name} is what an error calls it. */
public final class TextFile {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private TextFile() {}

  /**
   * Reads text as spreadsheets and Windows save it: in UTF-8, UTF-16 with its byte-order mark, or
   * Windows-1252. A statistical detector takes short Western text for Cyrillic or Greek, so none is
   * used.
   */
  public static String read(Path file, String name, int maxMebibytes) {
    byte[] bytes = bytesOf(file, name, maxMebibytes);
    Charset charset =
        Stream.of(UTF_8, UTF_16LE, UTF_16BE)
            .filter(
                form ->
                    new String(bytes, 0, Math.min(bytes.length, 4), form)
                        .startsWith(BYTE_ORDER_MARK))
            .findFirst()
            .orElseGet(() -> hasUtf8Line(bytes) ? UTF_8 : WINDOWS_1252);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
    String text = decoded.flip().toString();
    if (result.isError() || text.indexOf(0) >= 0) {
      long line = (text.split("\0", 2)[0] + "?").lines().count();
      throw Failure.badUsage(
          name
              + ", line "
              + line
              + ": the text "
              + (text.indexOf(0) >= 0 ? "has a NUL character" : "is not valid " + charset)
              + ".",
          "It may be a workbook, mix encodings, or be UTF-16 with no byte-order mark. Save it as text or CSV, in UTF-8.");
    }
    return text.replaceFirst("^" + BYTE_ORDER_MARK + "+", "");
  }

  static byte[] bytesOf(Path file, String name, int maxMebibytes) {
    int limit = maxMebibytes * 1024 * 1024;
    try (InputStream content = Files.newInputStream(file)) {
      byte[] bytes = content.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw Failure.badUsage(name + " is over the limit of " + maxMebibytes + " MiB.");
      }
      return bytes;
    } catch (IOException e) {
      throw Failure.badUsage("Cannot read " + name + ": " + FileErrors.reason(e) + ".");
    }
  }

  /** Windows-1252 almost never happens to be valid UTF-8, so one such line decides for the file. */
  private static boolean hasUtf8Line(byte[] bytes) {
    return new String(bytes, UTF_8)
        .lines()
        .anyMatch(line -> line.indexOf('\uFFFD') < 0 && line.chars().anyMatch(each -> each > 127));
  }
}
