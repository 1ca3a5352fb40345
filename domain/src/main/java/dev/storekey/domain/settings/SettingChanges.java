package dev.storekey.domain.settings;

import static java.util.Objects.requireNonNull;

import dev.storekey.domain.shared.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a change does to a shop's settings, in words for somebody who does not read JSON.
 *
 * @param first the first few, in the order of the settings
 * @param more how many others there are
 */
public record SettingChanges(List<Change> first, int more) {
  private static final int MAX_NAMED = 20;
  private static final int MAX_LENGTH = 120;

  /**
   * One setting, such as {@code results.perPage}, and what becomes of it, such as "changes from 24
   * to 48".
   */
  public record Change(String setting, String words) {}

  public static SettingChanges between(SettingsJson from, SettingsJson to) {
    List<Supplier<Change>> all = new ArrayList<>();
    collect(SettingPath.ROOT, JsonValue.of(from), JsonValue.of(to), all);
    return new SettingChanges(
        all.stream().limit(MAX_NAMED).map(Supplier::get).toList(),
        Math.max(all.size() - MAX_NAMED, 0));
  }

  /** A line for each change that is named, and one for the rest. */
  public List<String> lines() {
    Stream<String> named = first.stream().map(change -> change.setting() + " " + change.words());
    return (more == 0 ? named : Stream.concat(named, Stream.of("and " + more + " more"))).toList();
  }

  /**
   * Whether the words leave something out, so that a reviewer must read the settings themselves.
   */
  public boolean isPartial() {
    return more > 0 || lines().stream().anyMatch(line -> line.contains("…"));
  }

  private static void collect(
      SettingPath path,
      @Nullable JsonValue before,
      @Nullable JsonValue after,
      List<Supplier<Change>> found) {
    if (before instanceof JsonValue.Members old && after instanceof JsonValue.Members now) {
      Stream.concat(now.byKey().keySet().stream(), old.byKey().keySet().stream())
          .distinct()
          .forEach(key -> collect(path.child(key), old.get(key), now.get(key), found));
      if (old.isReorderedIn(now)) {
        found.add(() -> new Change(nameOf(path), "is put in another order"));
      }
    } else if (!JsonValue.same(before, after)) {
      found.add(() -> new Change(nameOf(path), wordsFor(before, after)));
    }
  }

  private static String wordsFor(@Nullable JsonValue before, @Nullable JsonValue after) {
    if (before == null) {
      return "is added, as " + shortened(requireNonNull(after).text());
    }
    String was = before.text();
    if (after == null) {
      return "is removed, and was " + shortened(was);
    }
    String is = after.text();
    // Of two long values, the part in which they first differ is shown.
    int same =
        Math.max(was.length(), is.length()) > MAX_LENGTH
            ? Arrays.mismatch(was.toCharArray(), is.toCharArray())
            : 0;
    int from = Math.max(same - MAX_LENGTH / 4, 0);
    String skipped = from == 0 ? "" : "…";
    return "changes from "
        + skipped
        + shortened(was.substring(from))
        + " to "
        + skipped
        + shortened(is.substring(from));
  }

  private static String nameOf(SettingPath path) {
    return path.keys().isEmpty()
        ? "The list of settings"
        : shortened(String.join(".", path.keys()));
  }

  public static String shortened(String text) {
    return Text.shortened(text, MAX_LENGTH);
  }
}
