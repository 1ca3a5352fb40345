package dev.storekey.domain.settings;

import dev.storekey.domain.settings.JsonValue.Members;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys that lead to one value in a shop's settings. */
public record SettingPath(List<String> keys) {
  static final SettingPath ROOT = new SettingPath(List.of());

  /** A key may be as long as the settings, and a reply repeats it in each path under it. */
  private static final int MAX_POINTER_LENGTH = 1000;

  /** Those of the paths at which the two differ, in a value or in the order of an object's keys. */
  public static List<SettingPath> changedAmong(
      List<SettingPath> paths, SettingsJson before, SettingsJson after) {
    Members old = JsonValue.of(before);
    Members now = JsonValue.of(after);
    return paths.stream().filter(path -> differ(path.valueIn(old), path.valueIn(now))).toList();
  }

  /** The JSON Pointer (RFC 6901). If that is too long, it points to an object around the value. */
  public String pointer() {
    StringBuilder pointer = new StringBuilder();
    for (String key : keys) {
      String step = "/" + key.replace("~", "~0").replace("/", "~1");
      if (pointer.length() + step.length() > MAX_POINTER_LENGTH) {
        break;
      }
      pointer.append(step);
    }
    return pointer.toString();
  }

  SettingPath child(String key) {
    return new SettingPath(Stream.concat(keys.stream(), Stream.of(key)).toList());
  }

  private @Nullable JsonValue valueIn(Members settings) {
    JsonValue value = settings;
    for (String key : keys) {
      value = value instanceof Members object ? object.get(key) : null;
    }
    return value;
  }

  private static boolean differ(@Nullable JsonValue before, @Nullable JsonValue after) {
    return !JsonValue.same(before, after)
        || (before instanceof Members old
            && after instanceof Members now
            && old.isReorderedIn(now));
  }
}
