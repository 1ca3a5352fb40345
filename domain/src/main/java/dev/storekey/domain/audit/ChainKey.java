package dev.storekey.domain.audit;

/** The keyed hash that links the trail. Whoever has only the store cannot compute it. */
@FunctionalInterface
public interface ChainKey {

  String hash(String message);
}
