package dev.storekey.domain.access;

/**
 * Proof that the caller is the platform's own back end. It is not an {@link Actor}: it belongs to
 * no account and holds no scope. Only authentication builds one.
 */
public final class Operator {
  public Operator() {}
}
