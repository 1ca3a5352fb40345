package dev.storekey.cli.sheet;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The columns that an import knows. */
public enum Column {
  ACCOUNT_ID,
  NAME,
  SYSTEM_ACCOUNT_ID,
  CELL_ID,
  SHOP,
  SUB,
  EMAIL,
  ROLE,
  KEY,
  KEY_NAME,
  KEY_SCOPE;

  /** A header may be in any case, with anything or nothing between its words. */
  static Optional<Column> headed(String header) {
    return Stream.of(values()).filter(column -> column.isHeadedBy(header)).findFirst();
  }

  boolean isHeadedBy(String header) {
    return lettersOf(name()).equals(lettersOf(header));
  }

  static String lettersOf(String header) {
    return header.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** Whether its values may be all digits, which a spreadsheet takes for a number and rounds. */
  boolean isId() {
    return Set.of(ACCOUNT_ID, SYSTEM_ACCOUNT_ID, CELL_ID, SUB, KEY).contains(this);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
