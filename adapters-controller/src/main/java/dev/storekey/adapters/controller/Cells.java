package dev.storekey.adapters.controller;

import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The cells that the operator configured. An account or a key can only name one of these cells, and
 * never supplies a URL of its own.
 */
public final class Cells {
  private final Map<String, Cell> byName;

  /**
   * One cell.
   *
   * @param region the AWS region to sign its requests for; null to use Storekey's own
   * @param dataPlaneKey the key for reading index fields; null if the cell is not to be asked
   */
  public record Cell(URI url, @Nullable String region, @Nullable Secret dataPlaneKey) {}

  /**
   * {@code byName} is keyed by cell id, as spelt in the {@code STOREKEY_CELLS_<ID>_URL} setting.
   */
  public Cells(Map<String, Cell> byName) {
    this.byName = Map.copyOf(byName);
  }

  /**
   * Finds a cell by id. An environment variable's name has only capitals, digits and underscores,
   * so the id {@code eu-1} is looked up as {@code EU_1}.
   */
  Optional<Cell> find(String cellId) {
    return Optional.ofNullable(
        byName.get(cellId.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_")));
  }
}
