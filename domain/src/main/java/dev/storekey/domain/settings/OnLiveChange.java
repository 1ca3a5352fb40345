package dev.storekey.domain.settings;

import dev.storekey.domain.shared.Refusal;
import org.jspecify.annotations.Nullable;

/** What a deploy does about the live changes that it would undo. */
public enum OnLiveChange {
  REFUSE,
  MERGE,
  REPLACE;

  /** A caller who says nothing is refused, so that an omission destroys nothing. */
  public static OnLiveChange parse(@Nullable String code) {
    if (code == null) {
      return REFUSE;
    }
    return switch (code) {
      case "merge" -> MERGE;
      case "replace" -> REPLACE;
      default -> throw Refusal.invalid("onLiveChange", "must be merge or replace");
    };
  }
}
