package dev.storekey.domain.policy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.domain.shared.Reason;
import java.net.URLDecoder;
import java.util.Set;
import java.util.regex.Pattern;

/** The request that a proxy asks about. */
public record GuardedRequest(String method, RequestPath path) {
  private static final Pattern METHOD = Pattern.compile("[A-Z][A-Z-]{0,31}");
  private static final Set<String> SAFE = Set.of("GET", "HEAD", "OPTIONS");

  /**
   * The parameters that frameworks take for the request's real method. PHP reads a dot or a space
   * in a name as an underscore, and some servers end a parameter at a semicolon.
   */
  private static final Pattern METHOD_OVERRIDE =
      Pattern.compile(
          "(?i)[?&;] *(?:[_.]{1,2}(?:http)?method|x[-_.](?:http[-_.])?method(?:[-_.]override)?)(?:[\\[=&;\\x00]|$)");

  private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

  public GuardedRequest {
    if (!SAFE.contains(method) && !METHOD.matcher(method).matches()) {
      throw Reason.AMBIGUOUS_REQUEST.because("The method must be one word in capitals.");
    }
  }

  /** Reads a request's method and target as they were on the wire. */
  public static GuardedRequest parse(String method, String target) {
    int query = target.indexOf('?');
    if (query >= 0 && METHOD_OVERRIDE.matcher(unescaped(target.substring(query))).find()) {
      throw Reason.AMBIGUOUS_REQUEST.because(
          "Some servers would take a parameter of its query, such as _method, for another method. Send that method itself.");
    }
    return new GuardedRequest(method, RequestPath.parse(target));
  }

  /** A broken escape stays as it is, as lenient servers leave it. */
  private static String unescaped(String query) {
    return URLDecoder.decode(BROKEN_ESCAPE.matcher(query).replaceAll("%25"), UTF_8);
  }

  public boolean mayChangeSomething() {
    return !SAFE.contains(method);
  }
}
