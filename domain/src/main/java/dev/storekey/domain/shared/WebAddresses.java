package dev.storekey.domain.shared;

import java.net.URI;
import java.util.Optional;

/** Reads the addresses that apps and the policy give. */
public final class WebAddresses {
  private WebAddresses() {}

  /** Empty unless it is https, or http on this machine, with no user and no fragment. */
  public static Optional<URI> tryParse(String text) {
    return anyUri(text)
        .filter(
            url ->
                url.getHost() != null
                    && ("https".equalsIgnoreCase(url.getScheme())
                        || ("http".equalsIgnoreCase(url.getScheme()) && Loopback.isHostOf(url))));
  }

  /**
   * Empty unless it is in ASCII and has a scheme and a path or a host, with no user and no
   * fragment.
   */
  public static Optional<URI> anyUri(String text) {
    try {
      return Optional.of(URI.create(text))
          .filter(
              url ->
                  url.isAbsolute()
                      && !url.isOpaque()
                      && url.getRawFragment() == null
                      && !String.valueOf(url.getRawAuthority()).contains("@")
                      && url.toASCIIString().equals(text));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
