package dev.storekey.application.authentication;

import dev.storekey.application.port.legacy.LegacyKeys;
import dev.storekey.application.port.store.Fact;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.Secret;
import java.util.List;
import java.util.Optional;

/** Finds the legacy key that a credential is, within a decision on access. */
@FunctionalInterface
public interface RecogniseLegacyKey {

  /** A key, and whether it is an imported one rather than another source's. */
  record Recognised(LegacyKey key, boolean imported) {
    /** Only an imported key is held to its scope, for the reason that {@link KeyScope} gives. */
    boolean allows(Scope scope) {
      return !imported || key.scope().allows(scope);
    }
  }

  Optional<Recognised> recognise(Secret credential, Reads reads);

  /** Looks among the imported keys, in the decision's own read, and then asks each other source. */
  static RecogniseLegacyKey among(List<? extends LegacyKeys> others) {
    return (credential, reads) -> {
      Fact.OfImportedKey fact = new Fact.OfImportedKey(LegacyKeyId.of(credential));
      Optional<Recognised> key =
          reads
              .get(fact)
              .flatMap(found -> found.openedBy(credential))
              .map(found -> new Recognised(found, /* imported= */ true));
      for (LegacyKeys other : others) {
        key =
            key.or(
                () ->
                    reads
                        .examine(other, credential, other::examine)
                        .map(found -> new Recognised(found, /* imported= */ false)));
      }
      key.ifPresent(found -> reads.expectBehind(fact, () -> factsBehind(found.key())));
      return key;
    };
  }

  private static List<Fact<?>> factsBehind(LegacyKey key) {
    return List.of(
        new Fact.OfAccountBySystemId(key.owner()),
        new Fact.OfAccountModes(key.owner()),
        new Fact.OfGlobalMode());
  }
}
