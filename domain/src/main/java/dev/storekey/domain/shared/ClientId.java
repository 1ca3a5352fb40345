package dev.storekey.domain.shared;

import java.net.URI;

/** The id by which an app is known. */
public record ClientId(String value) {
  /** The command line's own. It is no app. */
  public static final String COMMAND_LINE = "storekey-cli";

  private static final int MAX_LENGTH = 255;
  private static final Alphabet VISIBLE = new Alphabet("[!-~]");

  public ClientId {
    if (value.isEmpty() || value.length() > MAX_LENGTH || !VISIBLE.matches(value)) {
      throw Refusal.invalid(
          "client_id", "must be from 1 to " + MAX_LENGTH + " ASCII characters, with no space");
    }
  }

  /** Whether it is the address of the app's Client ID Metadata Document. */
  public boolean isAddress() {
    return value.startsWith("https://") || value.startsWith("http://");
  }

  /** That address. It is refused unless it is spelt in one plain way. */
  public URI address() {
    return WebAddresses.tryParse(value)
        .filter(
            url ->
                url.getRawPath().length() > 1
                    && url.normalize().equals(url)
                    && !url.getPath().contains("/.."))
        .orElseThrow(
            () ->
                Refusal.invalid(
                    "client_id",
                    "must be an https address with a path, and no user, fragment or dot segment"));
  }
}
