package dev.storekey.domain.access;

import dev.storekey.domain.shared.ShopDomain;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A listener that is called for each {@link Permit} that an actor is given, so that it can record
 * which scopes and shops a credential uses.
 */
@FunctionalInterface
public interface UseRecorder {
  UseRecorder NONE = (scopes, shop) -> {};

  void permitted(Set<Scope> scopes, @Nullable ShopDomain shop);
}
