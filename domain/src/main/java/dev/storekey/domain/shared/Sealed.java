package dev.storekey.domain.shared;

/** A secret that must be read back, and so is stored encrypted rather than hashed. */
public record Sealed(String ciphertext) {}
