package dev.storekey.domain.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLEncoder;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A page of the platform's own front end, at which a sign-in or an invite ends. It is kept in a
 * form that every browser reads as being at its {@link #origin()}.
 */
public record ReturnAddress(String value) {
  private static final int MAX_LENGTH = 2000;

  /** Whatever follows the host begins with a character at which a browser ends the host too. */
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(https?)://([a-z0-9._-]+|\\[[0-9a-f:]+])(?::(\\d{1,5}))?([/?#]\\P{Cc}*)?");

  private static final Pattern NOT_FOR_A_HEADER = Pattern.compile("[^!-~]+");

  public ReturnAddress {
    Matcher parts = partsOf(value);
    value =
        originOf(parts)
            + NOT_FOR_A_HEADER
                .matcher(requireNonNullElse(parts.group(4), ""))
                .replaceAll(text -> URLEncoder.encode(text.group(), UTF_8).replace("+", "%20"));
    if (value.length() > MAX_LENGTH) {
      throw Refusal.invalid("return_to", "must be at most 2,000 characters");
    }
  }

  /** As a browser writes it in {@code Origin}. */
  public String origin() {
    return originOf(partsOf(value));
  }

  private static Matcher partsOf(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw Refusal.invalid(
          "return_to",
          "must be a whole address with no user in it, such as https://admin.example.com/orders");
    }
    return parts;
  }

  private static String originOf(Matcher parts) {
    String scheme = parts.group(1).toLowerCase(Locale.ROOT);
    String port = parts.group(3);
    boolean usual = port == null || port.equals(scheme.equals("https") ? "443" : "80");
    return scheme + "://" + parts.group(2).toLowerCase(Locale.ROOT) + (usual ? "" : ":" + port);
  }
}
