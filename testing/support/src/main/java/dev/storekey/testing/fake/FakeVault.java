package dev.storekey.testing.fake;

import dev.storekey.application.port.common.Vault;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Stands in for encryption by remembering what it sealed, and for what. */
public final class FakeVault implements Vault {
  private final Map<List<Object>, Secret> secrets = new ConcurrentHashMap<>();

  @Override
  public Sealed seal(Secret secret, String context) {
    Sealed sealed = new Sealed(UUID.randomUUID().toString());
    secrets.put(List.of(sealed, context), secret);
    return sealed;
  }

  @Override
  public Optional<Secret> open(Sealed sealed, String context) {
    return Optional.ofNullable(secrets.get(List.of(sealed, context)));
  }
}
