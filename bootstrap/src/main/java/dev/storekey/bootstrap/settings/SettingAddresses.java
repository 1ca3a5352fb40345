package dev.storekey.bootstrap.settings;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;

/** Reads an http or https address in a setting. */
final class SettingAddresses {
  private SettingAddresses() {}

  /** As {@link #parse(String)}, but a login or a fragment gets an error of its own. */
  static Optional<URI> parse(Name setting, String text) {
    Optional<URI> url = parse(text);
    if (url.isEmpty() && text.matches("https?://.*@.*")) {
      throw setting.wrong(
          "must not have a user name or a password in it, since Storekey would not send them");
    }
    if (url.isEmpty() && text.matches("https?://.*#.*")) {
      throw setting.wrong("must not have a # in it, since what follows one is never sent");
    }
    return url;
  }

  static Optional<URI> parse(String text) {
    try {
      return Optional.of(new URI(text))
          .filter(url -> "http".equals(url.getScheme()) || "https".equals(url.getScheme()))
          .filter(
              url ->
                  url.getHost() != null && url.getUserInfo() == null && url.getFragment() == null);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }
}
