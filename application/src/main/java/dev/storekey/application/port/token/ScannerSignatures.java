package dev.storekey.application.port.token;

import dev.storekey.domain.shared.Reason;

/** Verifies the signature on a secret scanner's report. */
@FunctionalInterface
public interface ScannerSignatures {
  /** For a server that takes no such reports. */
  ScannerSignatures NONE =
      (report, keyId, signature) -> {
        throw Reason.NOT_FOUND.because(
            "This server takes no secret scanning reports, since STOREKEY_GITHUB_SCANNING_KEYS_URL is not set.");
      };

  /**
   * Returns if the scanner signed exactly these bytes.
   *
   * @throws Refusal {@code invalid_credential} if it did not, or {@code upstream_unavailable} if
   *     its keys cannot be had
   */
  void require(byte[] report, String keyId, String signature);
}
