package dev.storekey.domain.shared;

/**
 * One registration of a shop. A domain that changes hands gets a new one, so takes nothing along.
 */
public record ShopId(String value) {
  public ShopId {
    Text.id("store_id", value, Text.NAME_LENGTH);
  }
}
