package dev.storekey.cli.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.cli.failure.Failure;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;

/**
 * Decodes a file as UTF-8, UTF-16 or UTF-32, detected from its first bytes. Legacy code pages such
 * as Windows-1252 are not guessed.
 */
final class Unicode {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** UTF-32 is first, as its little-endian form also reads as UTF-16. */
  private static final List<Charset> WIDE_FORMS =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private Unicode() {}

  static String decode(String file, byte[] bytes) {
    Charset charset =
        WIDE_FORMS.stream().filter(form -> startsAs(form, bytes)).findFirst().orElse(UTF_8);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
    String text = decoded.flip().toString();
    if (result.isError()) {
      long line = (text + "?").lines().count();
      throw Failure.badUsage(
          file + ", line " + line + ": the text is not valid " + charset + ".",
          "It may be in a code page such as Windows-1252, or cut short. Save it as UTF-8.");
    }
    return text.replaceFirst("^" + BYTE_ORDER_MARK + "+", "");
  }

  /**
   * Whether the bytes begin with this encoding's byte-order mark or with an ASCII character in it.
   * JSON begins with ASCII, so the zero bytes identify the encoding even without a mark.
   */
  private static boolean startsAs(Charset form, byte[] bytes) {
    byte[] mark = BYTE_ORDER_MARK.getBytes(form);
    if (bytes.length < mark.length) {
      return false;
    }
    byte[] first = Arrays.copyOf(bytes, mark.length);
    return Arrays.equals(first, mark) || new String(first, form).matches("\\p{ASCII}");
  }
}
