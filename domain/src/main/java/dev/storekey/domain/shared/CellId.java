package dev.storekey.domain.shared;

/** The data-plane cell that serves an account. */
public record CellId(String value) {
  public static final CellId DEFAULT = new CellId("default");

  public CellId {
    Text.id("cell_id", value, Text.NAME_LENGTH);
  }
}
