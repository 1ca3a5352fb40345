package dev.storekey.domain.access;

import dev.storekey.domain.shared.ShopDomain;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Is told of each {@link Permit} that an actor is given, and so learns which rights are in use. */
@FunctionalInterface
public interface Witness {
  Witness NOBODY = (scopes, shop) -> {};

  void permitted(Set<Scope> scopes, @Nullable ShopDomain shop);
}
