package dev.storekey.cli.diff;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.json.JsonWriter;
import java.util.List;
import java.util.function.BiPredicate;

/** A unified diff of settings. Both sides are reformatted first, so layout is not a difference. */
public record SettingsDiff(List<String> lines) {
  private static final int CONTEXT_LINES = 3;

  /**
   * A minimal diff takes quadratic time. After this many comparisons, the diff instead removes
   * every old line and adds every new one.
   */
  private static final int MAX_COMPARISONS = 10_000_000;

  public static SettingsDiff between(
      String oldName, JsonObject oldSettings, String newName, JsonObject newSettings) {
    List<String> before = JsonWriter.lines(oldSettings);
    List<String> after = JsonWriter.lines(newSettings);
    if (before.equals(after)) {
      return new SettingsDiff(List.of());
    }
    return new SettingsDiff(
        UnifiedDiffUtils.generateUnifiedDiff(
            oldName, newName, before, patch(before, after), CONTEXT_LINES));
  }

  public boolean isEmpty() {
    return lines.isEmpty();
  }

  private static Patch<String> patch(List<String> before, List<String> after) {
    try {
      return DiffUtils.diff(before, after, new BoundedEquality());
    } catch (TooDifferent e) {
      Patch<String> everything = new Patch<>();
      everything.addDelta(new ChangeDelta<>(new Chunk<>(0, before), new Chunk<>(0, after)));
      return everything;
    }
  }

  private static final class BoundedEquality implements BiPredicate<String, String> {
    private int comparisons;

    @Override
    public boolean test(String one, String other) {
      if (++comparisons > MAX_COMPARISONS) {
        throw new TooDifferent();
      }
      return one.equals(other);
    }
  }

  private static final class TooDifferent extends RuntimeException {}
}
