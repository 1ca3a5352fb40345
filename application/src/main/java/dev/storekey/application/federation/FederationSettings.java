package dev.storekey.application.federation;

import dev.storekey.domain.shared.Reason;

/**
 * The operator's settings for accounts' own identity providers.
 *
 * @param available whether Storekey's own store is the directory, as a connection needs
 * @param allowsPlainHttp whether a provider on another machine may go without TLS
 */
public record FederationSettings(boolean available, boolean allowsPlainHttp) {
  public void requireAvailable() {
    if (!available) {
      throw Reason.MANAGED_EXTERNALLY.because(
          "An outside directory decides who the members are, so no workspace can have its own identity provider.");
    }
  }
}
