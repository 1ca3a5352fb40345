package dev.storekey.domain.audit;

/** Which changes go first, or go on at all, when a store or an allowance is running out. */
public enum Urgency {
  ORDINARY,
  /**
   * It may be needed to regain control: a login, a narrowing, a rollback, or the store's upkeep.
   */
  NEEDED,
  /**
   * It takes access away, or closes a request. Each follows an earlier change, so they cannot
   * flood.
   */
  ENDING
}
