package dev.storekey.adapters.web.console.editor;

import static dev.storekey.domain.settings.SettingChanges.shortened;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.json.SettingsTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What a change takes out of a shop's settings, in words.
 *
 * @param named the first few
 * @param more how many others there are
 */
public record Removals(List<Removed> named, int more) {
  private static final int MAX_NAMED = 12;

  /** Bounds the work on a long list. Past this many, an edited item is named as removed. */
  private static final int MAX_EDITS = 100;

  /**
   * A phrase such as "the setting", and the place that it is about, such as {@code results.sort}.
   */
  public record Removed(String what, String path) {}

  static Removals between(SettingsJson from, SettingsJson to) {
    List<Removed> all = new ArrayList<>();
    collect(SettingsTree.of(from), SettingsTree.of(to), "", all);
    return new Removals(
        all.stream().limit(MAX_NAMED).toList(), Math.max(all.size() - MAX_NAMED, 0));
  }

  private static void collect(JsonNode before, JsonNode after, String path, List<Removed> found) {
    if (before.isArray()) {
      collectItems(before, after, path, found);
      return;
    }
    before
        .properties()
        .forEach(
            each -> {
              String inner = shortened(path + (path.isEmpty() ? "" : ".") + each.getKey());
              JsonNode kept = after.get(each.getKey());
              if (kept != null) {
                collect(each.getValue(), kept, inner, found);
              } else {
                boolean holdsOthers = !each.getValue().isEmpty();
                found.add(new Removed(holdsOthers ? "everything under" : "the setting", inner));
              }
            });
  }

  /** An item that has only moved is kept. One that has been edited is compared with its edit. */
  private static void collectItems(
      JsonNode before, JsonNode after, String path, List<Removed> found) {
    List<JsonNode> now = after.isArray() ? after.valueStream().toList() : List.of();
    Set<String> textsBefore = before.valueStream().map(JsonNode::toString).collect(toSet());
    Set<String> textsNow = now.stream().map(JsonNode::toString).collect(toSet());
    List<JsonNode> added =
        now.stream()
            .filter(item -> !textsBefore.contains(item.toString()))
            .limit(MAX_EDITS)
            .collect(toCollection(ArrayList::new));
    for (int i = 0; i < before.size(); i++) {
      JsonNode item = before.get(i);
      if (textsNow.contains(item.toString())) {
        continue;
      }
      JsonNode edit =
          added.stream().filter(other -> isEditOf(item, other)).findFirst().orElse(null);
      if (edit == null) {
        found.add(new Removed(shortened(item.toString()) + " from the list", path));
      } else {
        added.remove(edit);
        collect(item, edit, shortened(path + "[" + i + "]"), found);
      }
    }
  }

  /** Whether at least half of an object's properties are the same in the other. */
  private static boolean isEditOf(JsonNode item, JsonNode other) {
    long same =
        item.propertyStream()
            .filter(each -> each.getValue().toString().equals(other.path(each.getKey()).toString()))
            .count();
    return same > 0 && same * 2 >= item.size();
  }
}
