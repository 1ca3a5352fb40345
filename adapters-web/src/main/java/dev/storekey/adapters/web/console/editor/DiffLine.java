package dev.storekey.adapters.web.console.editor;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.Patch;
import dev.storekey.domain.settings.SettingsJson;
import java.util.List;
import java.util.stream.Stream;

/** A line of a diff, which begins with {@code +}, {@code -}, a space, or {@code @} for a gap. */
public record DiffLine(String text) {
  private static final int CONTEXT = 3;

  /**
   * A minimal diff takes quadratic time. When more lines than this differ, the old text is shown as
   * wholly removed and the new text as wholly added.
   */
  private static final int MAX_DIFFERING_LINES = 4000;

  static List<DiffLine> between(SettingsJson from, SettingsJson to) {
    List<String> before = JsonLayout.pretty(from).lines().toList();
    List<String> after = JsonLayout.pretty(to).lines().toList();
    if (differingSpan(before, after) > MAX_DIFFERING_LINES) {
      return Stream.concat(
              before.stream().map(line -> "-" + line), after.stream().map(line -> "+" + line))
          .map(DiffLine::new)
          .toList();
    }
    Patch<String> patch = DiffUtils.diff(before, after);
    // The first three lines name the files and the first hunk.
    return UnifiedDiffUtils.generateUnifiedDiff("", "", before, patch, CONTEXT).stream()
        .skip(3)
        .map(DiffLine::new)
        .toList();
  }

  public boolean startsWith(String mark) {
    return text.startsWith(mark);
  }

  /** The number of lines in both lists, not counting their common prefix and suffix. */
  private static int differingSpan(List<String> one, List<String> other) {
    int shorter = Math.min(one.size(), other.size());
    int start = 0;
    while (start < shorter && one.get(start).equals(other.get(start))) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && one.get(one.size() - 1 - end).equals(other.get(other.size() - 1 - end))) {
      end++;
    }
    return one.size() + other.size() - 2 * (start + end);
  }
}
