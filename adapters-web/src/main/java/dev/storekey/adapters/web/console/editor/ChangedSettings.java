package dev.storekey.adapters.web.console.editor;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.application.settings.CompareTheme;
import dev.storekey.domain.settings.Merge;
import dev.storekey.domain.settings.SettingChanges;
import dev.storekey.domain.settings.SettingPath;
import dev.storekey.domain.settings.Version;
import dev.storekey.json.SettingsTree;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The live changes that a theme does not have, with who made them.
 *
 * @param named the first few, conflicts first
 * @param more how many others there are
 */
public record ChangedSettings(List<Changed> named, int more) {
  static final ChangedSettings NONE = new ChangedSettings(List.of(), 0);

  private static final int MAX_NAMED = 20;

  /**
   * One setting, with its value on each side.
   *
   * @param by the live version that last changed it, unless that is too far back
   * @param conflict whether the theme has changed it too
   */
  public record Changed(
      String path, @Nullable Version by, boolean conflict, String live, String staged) {}

  static ChangedSettings of(
      CompareTheme.Comparison comparison,
      Function<List<SettingPath>, Map<SettingPath, Version>> lastChanges) {
    Merge merge = comparison.merge();
    Set<SettingPath> conflicts = Set.copyOf(merge.conflicts());
    List<SettingPath> paths =
        Stream.concat(merge.conflicts().stream(), merge.undone().stream())
            .distinct()
            .limit(MAX_NAMED)
            .toList();
    Map<SettingPath, Version> versions = lastChanges.apply(paths);
    JsonNode live = SettingsTree.of(comparison.live().settings());
    JsonNode staged = SettingsTree.of(comparison.staged().settings());
    return new ChangedSettings(
        paths.stream()
            .map(
                path ->
                    new Changed(
                        nameOf(path),
                        versions.get(path),
                        conflicts.contains(path),
                        valueAt(path, live),
                        valueAt(path, staged)))
            .toList(),
        merge.undone().size() - paths.size());
  }

  public boolean hasConflict() {
    return named.stream().anyMatch(Changed::conflict);
  }

  /** The whole object counts as changed only when nothing but the order of its keys is. */
  private static String nameOf(SettingPath path) {
    return path.keys().isEmpty()
        ? "the order of the settings"
        : SettingChanges.shortened(String.join(".", path.keys()));
  }

  private static String valueAt(SettingPath path, JsonNode settings) {
    JsonNode value = settings;
    for (String key : path.keys()) {
      value = value.path(key);
    }
    return value.isMissingNode() ? "not set" : SettingChanges.shortened(value.toString());
  }
}
