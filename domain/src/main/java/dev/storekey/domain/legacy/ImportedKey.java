package dev.storekey.domain.legacy;

import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Text;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;

/** A legacy API key that the platform has imported. Its hash is stored, never its text. */
public record ImportedKey(LegacyKey key, SecretHash hash, String name, Instant importedAt) {
  private static final Pattern FITS_A_HEADER = Pattern.compile("[ -~]+");

  public static ImportedKey of(
      Secret text, SystemAccountId owner, String name, KeyScope scope, Instant now) {
    if (!FITS_A_HEADER.matcher(text.reveal()).matches()) {
      throw Refusal.invalid("key", "must be one line of printable ASCII, as a header can carry");
    }
    return new ImportedKey(
        new LegacyKey(LegacyKeyId.of(text), owner, scope),
        text.hash(),
        Text.name("name", name),
        now);
  }

  /** This import as an update of {@code existing}, whose scope and import time are kept. */
  public ImportedKey continuing(ImportedKey existing) {
    return new ImportedKey(existing.key, hash, name, existing.importedAt);
  }

  public ImportedKey withScope(KeyScope scope) {
    return new ImportedKey(new LegacyKey(key.id(), key.owner(), scope), hash, name, importedAt);
  }

  /** The key, if this credential is its text. */
  public Optional<LegacyKey> openedBy(Secret credential) {
    return hash.matches(credential) ? Optional.of(key) : Optional.empty();
  }
}
