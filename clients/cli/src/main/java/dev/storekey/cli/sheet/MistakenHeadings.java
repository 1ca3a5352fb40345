package dev.storekey.cli.sheet;

import com.github.difflib.DiffUtils;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells a heading that was meant for a known column from one that is the sheet's own. To ignore the
 * first kind would drop shops or people, or give a key the default scope.
 */
final class MistakenHeadings {
  private static final int LONG_NAME = 8;

  /** Words that show what a column holds, as in "Email address". */
  private static final Map<Column, Set<String>> TELLING_WORDS =
      Map.of(
          Column.SYSTEM_ACCOUNT_ID, Set.of("system"),
          Column.CELL_ID, Set.of("cell"),
          Column.SHOP, Set.of("shop", "store", "domain"),
          Column.SUB, Set.of("sub", "subject"),
          Column.EMAIL, Set.of("email", "mail"),
          Column.ROLE, Set.of("role"),
          Column.KEY, Set.of("key", "apikey"),
          Column.KEY_SCOPE, Set.of("scope"));

  private MistakenHeadings() {}

  /** The column that the heading misspells, or that it describes and the sheet lacks. */
  static Optional<Column> meantBy(String heading, Collection<Column> present) {
    return Stream.of(Column.values())
        .filter(column -> misspells(heading, column))
        .findFirst()
        .or(
            () ->
                Stream.of(Column.values())
                    .filter(column -> !present.contains(column) && describes(heading, column))
                    .findFirst());
  }

  /** One letter is missing, extra, wrong or out of place. In a long name, two may be. */
  private static boolean misspells(String heading, Column column) {
    List<Integer> known = Column.lettersOf(column.name()).chars().boxed().toList();
    List<Integer> typed = Column.lettersOf(heading).chars().boxed().toList();
    int allowed = known.size() < LONG_NAME ? 1 : 2;
    if (Math.abs(typed.size() - known.size()) > allowed) {
      return false;
    }
    int lacking =
        DiffUtils.diff(known, typed).getDeltas().stream()
            .mapToInt(delta -> delta.getSource().size())
            .sum();
    int extra = typed.size() - known.size() + lacking;
    return Math.max(lacking, extra) <= allowed;
  }

  private static boolean describes(String heading, Column column) {
    return Stream.of(heading.split("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})"))
        .map(word -> word.toLowerCase(Locale.ROOT).replaceFirst("s$", ""))
        .anyMatch(TELLING_WORDS.getOrDefault(column, Set.of())::contains);
  }
}
