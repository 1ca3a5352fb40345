package dev.storekey.domain.policy;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.WebAddresses;
import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** An address to which an app's code may be sent. */
public record RedirectUri(URI value) {
  private static final int MAX_LENGTH = 500;

  /** Those that a browser or a system acts on itself. Any other is taken to be an app's own. */
  private static final Pattern NOT_AN_APPS =
      Pattern.compile(
          "(?i)javascript|vbscript|data|file|filesystem|blob|about|view-source|jar|intent|content|s?ftps?|wss?|smb|ssh|telnet|ldaps?|mailto|sms|tel"
              + "|(google)?chrome.*|firefox.*|brave|opera.*|vivaldi|microsoft-edge.*|(.*[+.-])?https?");

  /** The response's own parameters. An address that had one would carry it twice. */
  private static final Pattern RESERVED = Pattern.compile("(^|&)(code|state|iss|error)(=|&|$)");

  public static RedirectUri parse(String text) {
    return tryParse(text)
        .orElseThrow(
            () ->
                Reason.INVALID_REDIRECT_URI.because(
                    "A redirect address must be https, or http on localhost, or have the app's own scheme and no query. It may have "
                        + MAX_LENGTH
                        + " characters, and no user or fragment."));
  }

  static Optional<RedirectUri> tryParse(String text) {
    return WebAddresses.tryParse(text)
        .or(
            () ->
                WebAddresses.anyUri(text)
                    // A browser that is not named here would be told where to go by a query.
                    .filter(
                        url ->
                            !NOT_AN_APPS.matcher(url.getScheme()).matches()
                                && url.getRawQuery() == null))
        .filter(
            url ->
                text.length() <= MAX_LENGTH
                    && !RESERVED.matcher(String.valueOf(url.getQuery())).find())
        .map(RedirectUri::new);
  }

  public String text() {
    return value.toString();
  }

  /** Whether it leads to a program on the person's own computer, by plain http. */
  public boolean isLoopback() {
    return value.getScheme().equalsIgnoreCase("http");
  }

  /** Who gets the code, for people: a host, or an app's own scheme. */
  public String host() {
    return isLoopback() || value.getScheme().equalsIgnoreCase("https")
        ? value.getHost().toLowerCase(Locale.ROOT)
        : value.getScheme() + "://" + requireNonNullElse(value.getRawAuthority(), "");
  }

  /**
   * The texts must be the same, but for a loopback address's port, which a program cannot know
   * ahead (RFC 8252).
   */
  boolean allows(RedirectUri asked) {
    return isLoopback() ? withoutPort().equals(asked.withoutPort()) : text().equals(asked.text());
  }

  private String withoutPort() {
    return value.getScheme()
        + "://"
        + value.getHost()
        + value.getRawPath()
        + "?"
        + requireNonNullElse(value.getRawQuery(), "");
  }
}
