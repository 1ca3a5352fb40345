package dev.storekey.domain.shared;

import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The address of an API for which an app's token can be given (RFC 8707). It needs no escaping in a
 * header or a query.
 */
public record ResourceUri(String value) {
  private static final Pattern FORM =
      Pattern.compile("(?i)https?://[\\w.:\\[\\]-]{1,260}(/[\\w.~/-]{0,200})?");

  /**
   * Gives one value for every spelling: in any case, with the usual port, or with a slash for no
   * path.
   */
  public static ResourceUri parse(String field, String text) {
    return tryParse(text)
        .orElseThrow(
            () ->
                Refusal.invalid(
                    field,
                    "must be an http or https address with a plain path, and no query or fragment"));
  }

  public static Optional<ResourceUri> tryParse(String text) {
    return Optional.of(text)
        .filter(given -> FORM.matcher(given).matches())
        .flatMap(WebAddresses::anyUri)
        .map(ResourceUri::of);
  }

  private static ResourceUri of(URI url) {
    String origin = (url.getScheme() + "://" + url.getRawAuthority()).toLowerCase(Locale.ROOT);
    String usualPort = origin.startsWith("https:") ? ":443" : ":80";
    return new ResourceUri(
        (origin.endsWith(usualPort)
                ? origin.substring(0, origin.length() - usualPort.length())
                : origin)
            + (url.getRawPath().equals("/") ? "" : url.getRawPath()));
  }
}
