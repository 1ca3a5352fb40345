package dev.storekey.domain.settings;

import static dev.storekey.domain.settings.JsonValue.same;
import static java.util.Objects.requireNonNull;

import dev.storekey.domain.settings.JsonValue.Member;
import dev.storekey.domain.settings.JsonValue.Members;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A three-way merge of the live settings with proposed ones, which were both made from one base.
 * Objects are merged key by key. Anything else, a list included, is one value.
 */
public final class Merge {
  private final SettingsJson base;
  private final SettingsJson live;
  private final SettingsJson proposed;
  private final Side winner;
  private final List<SettingPath> undone = new ArrayList<>();
  private final List<SettingPath> conflicts = new ArrayList<>();
  private final Members merged;

  public enum Side {
    LIVE,
    PROPOSED
  }

  private Merge(SettingsJson base, SettingsJson live, SettingsJson proposed, Side winner) {
    this.base = base;
    this.live = live;
    this.proposed = proposed;
    this.winner = winner;
    this.merged =
        objects(SettingPath.ROOT, JsonValue.of(base), JsonValue.of(live), JsonValue.of(proposed));
  }

  public static Merge of(SettingsJson base, SettingsJson live, SettingsJson proposed) {
    return new Merge(base, live, proposed, Side.PROPOSED);
  }

  /** The live changes that would be lost if the proposed settings replaced the live ones. */
  public List<SettingPath> undone() {
    return List.copyOf(undone);
  }

  /** The values that both sides changed, each in its own way. */
  public List<SettingPath> conflicts() {
    return List.copyOf(conflicts);
  }

  /** This merge, with this side's value at each conflict. At first that is the proposed one. */
  public Merge wonBy(Side side) {
    return new Merge(base, live, proposed, side);
  }

  /** Both sides' changes. If one side has them all, this is that side's exact text. */
  public SettingsJson settings() {
    if (undone.isEmpty()) {
      return proposed;
    }
    return proposed.hasContentOf(base) ? live : new SettingsJson(merged.text());
  }

  /**
   * What a deploy would make live: the merge, or with a conflict the proposed settings, which must
   * then replace the live ones.
   */
  public SettingsJson deployable() {
    return conflicts.isEmpty() ? settings() : proposed;
  }

  private Members objects(SettingPath path, Members base, Members live, Members proposed) {
    boolean liveReordered = base.isReorderedIn(live);
    List<String> keys =
        liveReordered && !base.isReorderedIn(proposed)
            ? keysOf(live, proposed)
            : keysOf(proposed, live);
    int undoneBefore = undone.size();
    Map<String, Member> members = new LinkedHashMap<>();
    for (String key : keys) {
      JsonValue value = values(path.child(key), base.get(key), live.get(key), proposed.get(key));
      if (value != null) {
        Member written = proposed.byKey().getOrDefault(key, live.byKey().get(key));
        members.put(key, new Member(requireNonNull(written).spelling(), value));
      }
    }
    // A storefront may show things in the order of their keys, so a new order is a change too.
    if (undone.size() == undoneBefore && liveReordered && live.isReorderedIn(proposed)) {
      undone.add(path);
    }
    return new Members(members);
  }

  /** Null stands for a key that is absent, in the arguments and in the result. */
  private @Nullable JsonValue values(
      SettingPath path,
      @Nullable JsonValue base,
      @Nullable JsonValue live,
      @Nullable JsonValue proposed) {
    JsonValue baseOrEmpty = base == null ? Members.NONE : base;
    if (baseOrEmpty instanceof Members baseObject
        && live instanceof Members liveObject
        && proposed instanceof Members proposedObject) {
      return objects(path, baseObject, liveObject, proposedObject);
    }
    if (same(live, base) || same(live, proposed)) {
      return proposed;
    }
    undone.add(path);
    if (same(proposed, base)) {
      return live;
    }
    conflicts.add(path);
    return winner == Side.LIVE ? live : proposed;
  }

  /**
   * The keys of both, in the order of {@code leading}. A key that only {@code other} has goes
   * before the shared key that follows it there, or else at the end.
   */
  private static List<String> keysOf(Members leading, Members other) {
    Map<String, List<String>> before = new HashMap<>();
    List<String> waiting = new ArrayList<>();
    for (String key : other.byKey().keySet()) {
      if (leading.byKey().containsKey(key)) {
        before.put(key, List.copyOf(waiting));
        waiting.clear();
      } else {
        waiting.add(key);
      }
    }
    List<String> keys = new ArrayList<>();
    for (String key : leading.byKey().keySet()) {
      keys.addAll(before.getOrDefault(key, List.of()));
      keys.add(key);
    }
    keys.addAll(waiting);
    return keys;
  }
}
