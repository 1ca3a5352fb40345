package dev.storekey.domain.shared;

/** The {@code jti} of one session JWT, which is new at each renewal. */
public record JwtId(String value) {
  public JwtId {
    Text.id("jti", value, Text.NAME_LENGTH);
  }
}
