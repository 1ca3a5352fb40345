package dev.storekey.domain.session;

import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SessionId;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A refresh cookie, written as {@code <sid>.<generation>.<mac>}. It can be recomputed from the
 * session, so it is never stored.
 */
public record RefreshCookie(SessionId session, long generation) {
  private static final Pattern FORM =
      Pattern.compile("([0-9a-f]{32})\\.(\\d{1,18})\\.[0-9a-f]{64}");

  /** The keyed hash that only Storekey can compute. */
  @FunctionalInterface
  public interface Key {
    String mac(String message);
  }

  /** Empty for anything that Storekey did not write. */
  public static Optional<RefreshCookie> tryParse(Secret text, Key key) {
    Matcher parts = FORM.matcher(text.reveal());
    if (!parts.matches()) {
      return Optional.empty();
    }
    RefreshCookie cookie =
        new RefreshCookie(new SessionId(parts.group(1)), Long.parseLong(parts.group(2)));
    return Optional.of(cookie).filter(read -> read.text(key).hash().matches(text));
  }

  public Secret text(Key key) {
    String body = session.value() + "." + generation;
    return new Secret(body + "." + key.mac(body));
  }
}
