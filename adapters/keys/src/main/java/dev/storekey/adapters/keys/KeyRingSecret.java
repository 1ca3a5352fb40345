package dev.storekey.adapters.keys;

import dev.storekey.domain.shared.Secret;
import java.util.Locale;
import java.util.Optional;

/**
 * A key ring in AWS Secrets Manager. The previous key is in the ring itself: {@code AWSPREVIOUS} is
 * never read, since that would keep a revoked key valid.
 */
public record KeyRingSecret(SecretsManager secrets, String name) implements KeyRingSource {

  @Override
  public Optional<KeyRing> read() {
    return secrets.read(name).map(KeyRing::parse);
  }

  @Override
  public boolean create(KeyRing ring) {
    return read().isEmpty() && secrets.addVersion(name, versionOf(ring), ring.document());
  }

  @Override
  public Optional<KeyRing> advanceTo(KeyRing next) {
    if (secrets.addVersion(name, versionOf(next), next.document())) {
      return Optional.empty();
    }
    Secret winner =
        secrets
            .readVersion(name, versionOf(next))
            .orElseThrow(() -> new KeyRingException("is being rotated by another node"));
    return Optional.of(KeyRing.parse(winner));
  }

  /**
   * The secret's version id. It depends only on the serial, so that if two nodes rotate at once,
   * only one write succeeds.
   */
  private static String versionOf(KeyRing ring) {
    return String.format(Locale.ROOT, "storekey-key-ring-%019d", ring.serial());
  }
}
