package dev.storekey.adapters.identity.oidc;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.storekey.domain.shared.Sha256;
import java.net.URI;

/**
 * Marks the nonce of the console's sign-ins. Their ID token goes back to the provider in the
 * address of its sign-out page, and so into the browser's history. The mark lets this server refuse
 * that token from anybody who finds it there. It differs between servers, so that a Controller that
 * is another Storekey still accepts the token.
 */
public record NonceMark(String prefix) {
  public static final NonceMark NONE = new NonceMark("");

  public static NonceMark of(URI redirectUri) {
    return new NonceMark(Sha256.hex(redirectUri.toString(), 6) + "-");
  }

  boolean isOn(JWTClaimsSet claims) {
    return !prefix.isEmpty()
        && claims.getClaim("nonce") instanceof String nonce
        && nonce.startsWith(prefix);
  }
}
