package dev.storekey.adapters.controller;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.domain.shared.Secret;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.Optional;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;

/** Decrypts the Controller's API keys, which are 3DES-encrypted JSON. Nothing else uses 3DES. */
public final class KeyCipher {
  private static final int KEY_BYTES = 24;

  private final SecretKeySpec key;

  /**
   * A key's decrypted content. It is untrusted until validated, since ECB blocks can be spliced.
   */
  record Claimed(String systemAccountId, String cell, Secret token) {}

  /**
   * Takes the secret as 24 characters of text, or as the base64 of 24 bytes.
   *
   * @throws IllegalArgumentException if it is neither
   */
  public KeyCipher(Secret secret) {
    String text = secret.reveal().replaceFirst("\\R\\z", "");
    byte[] bytes =
        text.matches("[A-Za-z0-9+/]{32}") ? Base64.getDecoder().decode(text) : text.getBytes(UTF_8);
    if (bytes.length != KEY_BYTES) {
      throw new IllegalArgumentException("must hold 24 characters, or the base64 of 24 bytes");
    }
    this.key = new SecretKeySpec(bytes, "DESede");
  }

  /**
   * Decrypts a key. Every failure returns empty, so that a caller learns nothing from the padding.
   */
  @SuppressWarnings("InsecureCryptoUsage") // The existing keys' format dictates the cipher.
  Optional<Claimed> open(Secret credential) {
    JsonNode json;
    try {
      Cipher cipher = Cipher.getInstance("DESede/ECB/PKCS5Padding");
      cipher.init(Cipher.DECRYPT_MODE, key);
      json = Answer.JSON.readTree(cipher.doFinal(Base64.getDecoder().decode(credential.reveal())));
    } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
    if (!Stream.of("system_account_id", "cell", "token")
        .allMatch(field -> json.path(field).isTextual())) {
      return Optional.empty();
    }
    return Optional.of(
        new Claimed(
            json.path("system_account_id").asText(),
            json.path("cell").asText(),
            new Secret(json.path("token").asText())));
  }
}
