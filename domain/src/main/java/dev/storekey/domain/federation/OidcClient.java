package dev.storekey.domain.federation;

import dev.storekey.domain.shared.Loopback;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Text;
import java.net.URI;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Storekey as a client of an account's own OpenID Connect provider.
 *
 * @param secret absent for a public client
 * @param authentication absent to go by the provider's discovery document
 * @param subjectClaim the claim of an ID token that says who the person is
 */
public record OidcClient(
    String issuer,
    String clientId,
    @Nullable Sealed secret,
    @Nullable ClientAuthentication authentication,
    String subjectClaim) {
  public static final String USUAL_CLAIM = "sub";

  /**
   * Entra's id of a user. Its {@code sub} differs for each application, and SCIM cannot send it.
   */
  private static final String ENTRA_CLAIM = "oid";

  private static final Pattern GUID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final int MAX_ISSUER_LENGTH = 500;
  private static final int MAX_LENGTH = 255;

  public OidcClient {
    requireAddress(Text.id("issuer", issuer, MAX_ISSUER_LENGTH));
    Text.id("client_id", clientId, MAX_LENGTH);
    Text.id("subject_claim", subjectClaim, Text.NAME_LENGTH);
  }

  /** Whether the provider is on this machine, and so is run by the operator and no customer. */
  public boolean isLocal() {
    return Loopback.isHostOf(URI.create(issuer));
  }

  /** Whether its secret and its keys would cross a network in the clear. */
  public boolean isExposed() {
    return issuer.startsWith("http:") && !isLocal();
  }

  /**
   * Anybody with a company's mailbox can make a private Google account, whose address Google then
   * calls verified.
   */
  boolean verifiesPrivateAccounts() {
    return issuer.equals("https://accounts.google.com");
  }

  /** Whether a subject means the same person to both. */
  public boolean hasPeopleOf(OidcClient other) {
    return issuer.equals(other.issuer) && subjectClaim.equals(other.subjectClaim);
  }

  /** The one spelling of a subject. Only a GUID has several. */
  String canonical(String subject) {
    return subjectClaim.equals(ENTRA_CLAIM) ? subject.toLowerCase(Locale.ROOT) : subject;
  }

  /** Refuses an {@code externalId} that no login could match. */
  public void requireUsableAsSubject(String externalId) {
    if (subjectClaim.equals(ENTRA_CLAIM) && !GUID.matcher(externalId).matches()) {
      throw Refusal.invalid(
          "externalId",
          "must be the user's object id, which is a GUID. Entra sends a nickname until its attribute mapping gives objectId as externalId");
    }
  }

  private static void requireAddress(String issuer) {
    URI address;
    try {
      address = URI.create(issuer);
    } catch (IllegalArgumentException e) {
      throw notAnIssuer();
    }
    if (!issuer.matches("https?://[^?#]+")
        || address.getHost() == null
        || address.getUserInfo() != null
        || address.getPort() > 65535) {
      throw notAnIssuer();
    }
  }

  private static Refusal notAnIssuer() {
    return Refusal.invalid(
        "issuer",
        "must be an https address with no query and no password, such as https://example.okta.com");
  }
}
