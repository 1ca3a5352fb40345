package dev.storekey.domain.policy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.domain.shared.Alphabet;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A path that every server reads the same way. An ambiguous path is refused rather than normalised,
 * since the server behind the proxy gets the original.
 *
 * @param segments decoded; the last is empty if the path ends in a slash. One that has a slash or a
 *     semicolon is an encoded id, which only some rules allow.
 */
public record RequestPath(List<String> segments) {
  /** RFC 3986's path characters except the semicolon, plus those that browsers send unescaped. */
  private static final Alphabet RAW = new Alphabet("[\\w.~!$&'()*+,=:@%/\\[\\]|^-]");

  /** Characters that need no decoding, and that no Unicode form changes. */
  private static final Alphabet PLAIN = new Alphabet("[\\w.~-]");

  private static final Pattern ESCAPE = Pattern.compile("%\\p{XDigit}{2}");

  /**
   * Escapes of letters, digits, hyphens, dots and underscores. Some routers decode these before
   * they match a path, and others after.
   */
  private static final Pattern NEEDLESS_ESCAPE =
      Pattern.compile("(?i)%(2[de]|3\\d|[46][1-9a-f]|[57][0-9a]|5f)");

  /** Separators, control characters, and the dots and spaces that some servers trim. */
  private static final Pattern STRUCTURAL =
      Pattern.compile("[/\\\\;?#\\p{Cc}\\p{Zl}\\p{Zp}]|^\\p{Z}|[.\\p{Z}]$");

  public RequestPath {
    segments = List.copyOf(segments);
  }

  /** Reads a request's target as it was on the wire. The query is ignored. */
  public static RequestPath parse(String target) {
    int query = target.indexOf('?');
    String path = query < 0 ? target : target.substring(0, query);
    if (!path.startsWith("/") || !RAW.matches(path)) {
      throw ambiguous("does not begin with a slash, or has a character that servers disagree on");
    }
    if (path.contains("//")) {
      throw ambiguous("has an empty segment");
    }
    List<String> segments = Arrays.asList(path.substring(1).split("/", -1));
    segments.replaceAll(RequestPath::segment);
    return new RequestPath(segments);
  }

  static Refusal ambiguous(String why) {
    return Reason.AMBIGUOUS_REQUEST.because(
        "The path " + why + ", so a server could read it another way.");
  }

  boolean hasEncodedIds() {
    for (String segment : segments) {
      if (isEncodedId(segment)) {
        return true;
      }
    }
    return false;
  }

  static boolean isEncodedId(String segment) {
    return segment.indexOf('/') >= 0 || segment.indexOf(';') >= 0;
  }

  /**
   * The {@link #loosely loose} segments for a server that splits an id at its slashes, cuts it at a
   * semicolon, or does both in either order.
   */
  List<List<String>> otherReadings() {
    return Stream.of(split(segments), cut(segments), cut(split(segments)), split(cut(segments)))
        .map(RequestPath::loosely)
        .distinct()
        .toList();
  }

  private static List<String> split(List<String> segments) {
    return segments.stream().flatMap(segment -> Stream.of(segment.split("/", -1))).toList();
  }

  private static List<String> cut(List<String> segments) {
    return segments.stream().map(segment -> segment.split(";", -1)[0]).toList();
  }

  /** The segments as the most lenient server reads them: folded, and with no final slash. */
  static List<String> loosely(List<String> segments) {
    List<String> loose = new ArrayList<>(segments);
    loose.removeIf(String::isEmpty);
    loose.replaceAll(RequestPath::folded);
    return loose;
  }

  /** The segment with its case and Unicode form normalised. */
  private static String folded(String segment) {
    if (PLAIN.matches(segment)) {
      return segment.toLowerCase(Locale.ROOT);
    }
    return Text.folded(segment);
  }

  private static String segment(String raw) {
    if (PLAIN.matches(raw) && !raw.endsWith(".")) {
      return raw;
    }
    String text = raw.indexOf('%') < 0 ? raw : decoded(raw);
    for (String part : text.split("[/;]", -1)) {
      String folded = folded(part);
      if (STRUCTURAL.matcher(folded).find() || ESCAPE.matcher(folded).find()) {
        throw ambiguous("has a dot segment, a hidden separator or a double encoding");
      }
    }
    return text;
  }

  private static String decoded(String raw) {
    if (ESCAPE.matcher(raw).replaceAll("").contains("%") || NEEDLESS_ESCAPE.matcher(raw).find()) {
      throw ambiguous("has a percent-encoding that is broken or needless");
    }
    // Decoded to bytes first, since URLDecoder would replace what is not UTF-8 instead of failing.
    byte[] bytes = URLDecoder.decode(raw.replace("+", "%2B"), ISO_8859_1).getBytes(ISO_8859_1);
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw ambiguous("is not UTF-8");
    }
  }
}
