package dev.storekey.cli.sheet;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;

/** Decodes a file in any of the encodings that spreadsheets save CSV in. */
final class Encodings {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private Encodings() {}

  static String decode(byte[] bytes, Faults faults) {
    if (startsWith(bytes, "PK\3\4".getBytes(UTF_8))
        || startsWith(bytes, HexFormat.of().parseHex("d0cf11e0"))) {
      throw faults.fatal(1, "this is a workbook. Save the sheet as CSV.");
    }
    Charset charset =
        Stream.of(UTF_8, UTF_16LE, UTF_16BE)
            .filter(form -> startsWith(bytes, BYTE_ORDER_MARK.getBytes(form)))
            .findFirst()
            .or(() -> wideFormOf(bytes))
            .orElseGet(() -> hasUtf8Line(bytes) ? UTF_8 : WINDOWS_1252);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
    String text = decoded.flip().toString();
    if (result.isError()) {
      throw faults.fatal(
          (text + "?").lines().count(),
          "the text is not valid "
              + charset
              + ", which the rest of the file seems to be. Save it as UTF-8.");
    }
    return text.replaceFirst("^" + BYTE_ORDER_MARK + "+", "");
  }

  /** A header is ASCII, so in UTF-16 every other byte of it is zero. */
  private static Optional<Charset> wideFormOf(byte[] bytes) {
    long[] zeros = new long[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    return Math.max(zeros[0], zeros[1]) < Column.ACCOUNT_ID.name().length()
        ? Optional.empty()
        : Optional.of(zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE);
  }

  /** Windows-1252 almost never happens to be valid UTF-8, so one such line decides for the file. */
  private static boolean hasUtf8Line(byte[] bytes) {
    return new String(bytes, UTF_8)
        .lines()
        .anyMatch(line -> line.indexOf('\uFFFD') < 0 && line.chars().anyMatch(each -> each > 127));
  }

  private static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
