package dev.storekey.domain.session;

import dev.storekey.domain.shared.Text;

/** Where a login came from, so that a person can tell their sessions apart. It grants nothing. */
public record Device(String address, String userAgent) {
  private static final int MAX_LENGTH = 300;

  public Device {
    address = Text.clipped(address, MAX_LENGTH);
    userAgent = Text.clipped(userAgent, MAX_LENGTH);
  }
}
