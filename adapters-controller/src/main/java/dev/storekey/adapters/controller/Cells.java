package dev.storekey.adapters.controller;

import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cells that the operator has configured. An account or a key only ever selects among them. */
public final class Cells {
  private final Map<String, Cell> byName;

  /**
   * One cell.
   *
   * @param region the one that its SigV4 signatures are for, if it is not Storekey's own
   * @param dataPlaneKey absent if it is not to be asked for fields
   */
  public record Cell(URI url, @Nullable String region, @Nullable Secret dataPlaneKey) {}

  /** By each cell's id as it is written in a setting's name. */
  public Cells(Map<String, Cell> byName) {
    this.byName = Map.copyOf(byName);
  }

  /**
   * A variable's name holds only capitals, digits and underscores, so {@code eu-1} is {@code EU_1}.
   */
  Optional<Cell> find(String cellId) {
    return Optional.ofNullable(
        byName.get(cellId.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_")));
  }
}
