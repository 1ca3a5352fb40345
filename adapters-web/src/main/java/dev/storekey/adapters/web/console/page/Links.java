package dev.storekey.adapters.web.console.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.domain.shared.Secret;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Addresses of our own pages. */
public final class Links {
  public static final String INVITE = "/invite?token=";

  public static final String HOME = "/shops";

  /** A page of ours and a plain query. No way of reading that leads to another site. */
  private static final Pattern OURS =
      Pattern.compile(
          "/(accounts|audit|device|editor|invite|legacy|sessions|shops|team|tokens|trusts)(\\?([\\w=&.:*+-]|%\\p{XDigit}{2})*+)?");

  private static final int MAX_LENGTH = 600;

  private Links() {}

  /** Parameters are names and values in turn. One whose value is null or empty is left out. */
  public static String to(String path, @Nullable String... parameters) {
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    for (int i = 0; i < parameters.length; i += 2) {
      String value = parameters[i + 1];
      if (value != null && !value.isEmpty()) {
        query.add(parameters[i] + "=" + URLEncoder.encode(value, UTF_8));
      }
    }
    return path + query;
  }

  /** The invite that a person is on their way to, if they are. */
  public static Optional<Secret> inviteIn(String next) {
    return next.startsWith(INVITE)
        ? Optional.of(new Secret(next.substring(INVITE.length()).replaceFirst("&.*", "")))
        : Optional.empty();
  }

  /** Where to go after login: where the person asked, if that is a page of ours. */
  public static String returnTo(@Nullable String asked) {
    return asked != null && asked.length() <= MAX_LENGTH && OURS.matcher(asked).matches()
        ? asked
        : HOME;
  }
}
