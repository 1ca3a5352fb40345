package dev.storekey.adapters.web.http.config;

import dev.storekey.domain.shared.Loopback;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ReturnAddress;
import dev.storekey.domain.shared.WebAddresses;
import io.micronaut.http.HttpHeaders;
import java.net.URI;
import java.util.Locale;
import java.util.Set;

/**
 * Which web pages may call Storekey from a browser.
 *
 * @param reportOnly whether an unknown origin is logged and allowed, though only on routes that do
 *     not use cookies
 */
public record Origins(URI own, Set<String> allowed, boolean reportOnly) {

  /** An address as a browser writes it in {@code Origin}: in lower case, with no default port. */
  public static String of(URI address) {
    boolean usualPort =
        address.getPort() == -1
            || address.getPort() == (address.getScheme().equals("https") ? 443 : 80);
    return (address.getScheme()
            + "://"
            + address.getHost()
            + (usualPort ? "" : ":" + address.getPort()))
        .toLowerCase(Locale.ROOT);
  }

  /**
   * Whether the origin is Storekey's own: its public URL, or the host that the browser used to
   * reach it, such as {@code localhost}.
   */
  public boolean isOwn(String origin, HttpHeaders headers) {
    return origin.equals(of(own))
        || origin.equals(own.getScheme() + "://" + headers.get(HttpHeaders.HOST));
  }

  /** The address at which a sign-in or an invite is to end, unless its origin is not allowed. */
  public ReturnAddress returnAddress(String text) {
    ReturnAddress address = new ReturnAddress(text);
    if (!allows(address)) {
      throw Refusal.invalid(
          "return_to", "must be at one of the origins in this server's STOREKEY_ALLOWED_ORIGINS");
    }
    return address;
  }

  public boolean allows(ReturnAddress address) {
    return allowed.contains(address.origin());
  }

  /**
   * Whether a page takes this server for its own site, by a name that is neither the public URL's
   * nor this machine's. DNS rebinding looks like that.
   */
  public boolean isRebound(String origin, HttpHeaders headers) {
    return origin.endsWith("://" + headers.get(HttpHeaders.HOST))
        && !origin.equals(of(own))
        && WebAddresses.tryParse(origin).filter(Loopback::isHostOf).isEmpty();
  }

  /**
   * Refuses a cross-site request, judging by {@code Origin} and {@code Sec-Fetch-Site}. A script
   * cannot set either header.
   *
   * @param headerRequired whether to also refuse a request with neither header; true for forms
   */
  public void requireOwn(HttpHeaders headers, boolean headerRequired) {
    String origin = headers.get(HttpHeaders.ORIGIN);
    String site = headers.get("Sec-Fetch-Site");
    boolean foreign =
        (origin != null && !isOwn(origin, headers))
            || (site != null && !site.equals("same-origin") && !site.equals("none"));
    if (foreign || (headerRequired && origin == null && site == null)) {
      throw crossSite();
    }
  }

  public static Refusal crossSite() {
    return Reason.CROSS_SITE_REQUEST.because(
        "This request came from another site's page, which may not use your cookies here.");
  }
}
