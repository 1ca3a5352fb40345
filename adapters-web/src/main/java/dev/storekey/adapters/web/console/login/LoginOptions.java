package dev.storekey.adapters.web.console.login;

import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.domain.shared.Email;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the login page offers.
 *
 * @param providers the federated identity providers of a Cognito pool; each gets a button
 * @param logoutUrl where the browser goes after logout, in place of the provider's usual page
 * @param workEmail whether accounts can have their own identity providers, which an address leads
 *     to
 */
public record LoginOptions(
    URI publicUrl,
    boolean passwords,
    boolean signUp,
    List<String> providers,
    @Nullable URI logoutUrl,
    boolean workEmail) {

  public URI callback() {
    return publicUrl.resolve("/auth/callback");
  }

  /**
   * The link that starts single sign-on. It uses the public URL, because the state cookie must be
   * set on the host that the provider redirects back to.
   */
  public String signOnLink(@Nullable String provider, String next) {
    return publicUrl + Links.to("/auth/start", "provider", provider, "next", next);
  }

  /** The link that starts a sign-in at the provider of an address's domain. */
  public String signOnLinkOf(Email email, String next) {
    return publicUrl + Links.to("/auth/start", "email", email.value(), "next", next);
  }
}
