package dev.storekey.domain.legacy;

import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.Text;

/**
 * Identifies a legacy API key without revealing it. The id is a hash of the key, so a presented key
 * can be looked up by it.
 */
public record LegacyKeyId(String value) {
  private static final int BYTES = 10;

  public LegacyKeyId {
    Text.id("key_id", value, Text.NAME_LENGTH);
  }

  public static LegacyKeyId of(Secret key) {
    return new LegacyKeyId(Sha256.hex("legacy-key:" + key.reveal(), BYTES));
  }
}
