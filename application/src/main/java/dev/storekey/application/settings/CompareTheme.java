package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.Merge;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.SettingPath;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.ShopDomain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compares a theme with the live settings, for a person who is about to deploy or update it. */
public final class CompareTheme {
  /** How far back an author is looked for. Each step reads the whole of a version. */
  private static final int MAX_VERSIONS_SEARCHED = 50;

  private final OpenShopRecords opener;

  /**
   * A theme beside the live settings.
   *
   * @param start the live version from which the theme began
   */
  public record Comparison(
      Snapshot live,
      NamedVersion liveName,
      Snapshot staged,
      NamedVersion stagedName,
      NamedVersion start,
      Merge merge) {}

  public CompareTheme(OpenShopRecords opener) {
    this.opener = opener;
  }

  /** Refuses with a conflict unless the theme is at the expected version. */
  public Comparison withLive(Actor actor, ShopDomain shop, Target target, NamedVersion expected) {
    ShopRecords records = opener.open(actor, shop, SETTINGS_READ);
    Snapshot staged = records.of(target).head();
    staged.requireAt(records.permit(), "expectedStagedVersion", expected);
    ThemeHistory.requireSaved(staged);
    return compare(records, target, staged);
  }

  /** Compares live with a saved version of the theme that the caller has read already. */
  public Comparison withLive(Actor actor, ShopDomain shop, Target target, Snapshot staged) {
    return compare(opener.open(actor, shop, SETTINGS_READ), target, staged);
  }

  /** The live version that last changed each path. A path is left out if no recent one did. */
  public Map<SettingPath, Version> lastChanges(
      Actor actor, ShopDomain shop, Snapshot live, List<SettingPath> paths) {
    RecordHistory history = opener.open(actor, shop, SETTINGS_READ).live();
    Map<SettingPath, Version> found = new HashMap<>();
    List<SettingPath> left = new ArrayList<>(paths);
    Snapshot after = live;
    for (int i = 0; i < MAX_VERSIONS_SEARCHED && !left.isEmpty() && after.version() != null; i++) {
      Version version = after.version();
      Snapshot before = history.atOrBlank(version.number() - 1);
      SettingPath.changedAmong(left, before.settings(), after.settings())
          .forEach(path -> found.put(path, version));
      left.removeAll(found.keySet());
      after = before;
    }
    return found;
  }

  private Comparison compare(ShopRecords records, Target target, Snapshot staged) {
    ShopPermit permit = records.permit();
    ThemeHistory theme = new ThemeHistory(records, target);
    Snapshot live = theme.liveHead();
    Snapshot start = records.live().atOrBlank(theme.startOf(staged).liveVersion());
    return new Comparison(
        live,
        nameOf(live, permit),
        staged,
        nameOf(staged, permit),
        nameOf(start, permit),
        Merge.of(theme.baseOf(staged, live).settings(), live.settings(), staged.settings()));
  }

  private static NamedVersion nameOf(Snapshot version, ShopPermit permit) {
    return new NamedVersion(version.number(), version.tagIn(permit.shopId()));
  }
}
