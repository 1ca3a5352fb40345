package dev.storekey.domain.audit;

/**
 * The keyed hash that links each audit entry to the one before. Somebody who has access only to the
 * store cannot compute it.
 */
@FunctionalInterface
public interface ChainKey {

  String hash(String message);
}
