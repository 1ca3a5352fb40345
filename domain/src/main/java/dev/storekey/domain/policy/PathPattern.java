package dev.storekey.domain.policy;

import dev.storekey.domain.shared.Refusal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A rule's path: literal segments, {@code *} or <code>{shop}</code> for any one segment, and a
 * final {@code **} for the rest.
 */
public final class PathPattern {
  private static final String SHOP = "{shop}";
  private static final String ONE = "*";
  private static final String REST = "**";

  private final List<String> parts;
  private final List<String> foldedParts;
  private final boolean open;

  private PathPattern(List<String> parts, boolean open) {
    this.parts = parts;
    this.foldedParts = RequestPath.loosely(parts);
    this.open = open;
  }

  public static PathPattern parse(String text) {
    if (!text.startsWith("/") || text.contains("//")) {
      throw Refusal.invalid("path", "must begin with a slash, and have no empty segment");
    }
    List<String> all = List.of(text.substring(1).split("/", -1));
    boolean open = all.get(all.size() - 1).equals(REST);
    List<String> parts = open ? all.subList(0, all.size() - 1) : all;
    if (Collections.frequency(parts, SHOP) > 1) {
      throw Refusal.invalid("path", "may have {shop} only once");
    }
    // Refuse any other name in braces. As a wildcard, a misspelt {shop} would match requests
    // without checking the shop.
    if (!parts.stream()
        .allMatch(
            part -> isWildcard(part) || part.matches("([^{}*%?#;\\\\\\s]*[^{}*%?#;\\\\\\s.])?"))) {
      throw Refusal.invalid(
          "path", "may have only plain segments, {shop}, * for any one segment, and ** at its end");
    }
    return new PathPattern(parts, open);
  }

  /** The segment in the place of <code>{shop}</code>, in a path that matches. */
  public Optional<String> shopIn(RequestPath path) {
    return namesAShop() ? Optional.of(path.segments().get(parts.indexOf(SHOP))) : Optional.empty();
  }

  boolean namesAShop() {
    return parts.contains(SHOP);
  }

  boolean hasAWildcard() {
    return open || parts.contains(ONE);
  }

  /** Whether {@code *} or {@code **} stands for each encoded id of a path that matches. */
  boolean takesTheIdsOf(RequestPath path) {
    return IntStream.range(0, parts.size())
        .allMatch(
            i -> parts.get(i).equals(ONE) || !RequestPath.isEncodedId(path.segments().get(i)));
  }

  /** For a path that matches, and loose segments that this {@link #resembles}. */
  boolean findsTheSameShop(RequestPath path, List<String> looseSegments) {
    return shopIn(path).stream()
        .allMatch(
            shop ->
                RequestPath.loosely(List.of(shop))
                    .get(0)
                    .equals(looseSegments.get(parts.indexOf(SHOP))));
  }

  boolean matches(RequestPath path) {
    return fits(parts, path.segments());
  }

  /** Whether a path matches, given its segments as {@link RequestPath#loosely} has them. */
  boolean resembles(List<String> looseSegments) {
    return fits(foldedParts, looseSegments);
  }

  /** Whether this matches every path that the other pattern does. */
  boolean covers(PathPattern other) {
    return (open || !other.open) && fits(parts, other.parts);
  }

  /** Like {@link #covers}, but ignoring case, Unicode forms and a final slash. */
  boolean looselyCovers(PathPattern other) {
    return (open || !other.open) && fits(foldedParts, other.foldedParts);
  }

  private boolean fits(List<String> pattern, List<String> segments) {
    if (open ? segments.size() < pattern.size() : segments.size() != pattern.size()) {
      return false;
    }
    for (int i = 0; i < pattern.size(); i++) {
      if (isWildcard(parts.get(i))
          ? segments.get(i).isEmpty()
          : !pattern.get(i).equals(segments.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isWildcard(String part) {
    return part.equals(SHOP) || part.equals(ONE);
  }
}
