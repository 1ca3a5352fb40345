package dev.storekey.cli.api;

import dev.storekey.cli.failure.Failure;
import java.util.regex.Pattern;

/** A shop's domain, checked so that it can only be one segment of a path. */
public record Shop(String domain) {
  private static final Pattern DOMAIN = Pattern.compile("[A-Za-z0-9][A-Za-z0-9.-]{0,252}");

  public Shop {
    domain = domain.strip();
    if (!DOMAIN.matcher(domain).matches()) {
      throw Failure.badUsage(
          "SHOP must be a domain such as shop.example.com, in ASCII, with no scheme or path.");
    }
  }
}
