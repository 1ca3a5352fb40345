package dev.storekey.domain.shared;

/**
 * Identifies one registration of a shop. A domain that moves to another account gets a new id, so
 * none of the previous owner's data moves with it.
 */
public record ShopId(String value) {
  public ShopId {
    Text.id("store_id", value, Text.NAME_LENGTH);
  }
}
