package dev.storekey.application.token;

import dev.storekey.application.port.token.ScannerSignatures;
import dev.storekey.domain.audit.Source;
import dev.storekey.domain.shared.Secret;

/** Revokes the tokens that a secret scanner has found in public. */
public final class TakeScannerReport {
  private final ScannerSignatures signatures;
  private final RevokeCliToken revoke;
  private final RevokeScimToken scimTokens;

  /** Proof that the scanner signed a report. */
  public static final class Verified {
    private Verified() {}
  }

  public TakeScannerReport(
      ScannerSignatures signatures, RevokeCliToken revoke, RevokeScimToken scimTokens) {
    this.signatures = signatures;
    this.revoke = revoke;
    this.scimTokens = scimTokens;
  }

  public Verified verify(byte[] report, String keyId, String signature) {
    signatures.require(report, keyId, signature);
    return new Verified();
  }

  /**
   * Revokes one token of a report, with no rate limit. True if this server issued it, even if it
   * was revoked already, so that a repeated report gets the same answer.
   */
  public boolean take(Verified report, Secret found) {
    if (RevokeScimToken.isClaimedBy(found)) {
      return scimTokens.revoke(found, Source.LEAK_REPORT)
          || scimTokens.connectionIn(found).isPresent();
    }
    Secret text = new Secret(found.reveal().strip());
    return revoke.revokeLeaked(text) || revoke.withText(text).isPresent();
  }
}
