package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.ShopDomain;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Lists the themes of a shop that have staged settings. */
public final class ListStagedThemes {
  private static final int MAX_WAITING = 50;

  /** How far back the live history is searched for a theme's deploy. */
  private static final int LIVE_VERSIONS = 500;

  private final OwnedShops shops;
  private final Histories histories;
  private final Defaults defaults;

  /**
   * One theme, at its latest version.
   *
   * @param tag see {@link Snapshot#tagIn}
   * @param differsFromLive whether deploying it would change more than white space
   */
  public record Staged(String theme, Version version, String tag, boolean differsFromLive) {

    /** This version, as a later change names it. */
    public NamedVersion name() {
      return new NamedVersion(version.number(), tag);
    }
  }

  private record Save(Target theme, Version version) {
    Instant at() {
      return version.by().at();
    }

    boolean wasDeployedBy(Version live) {
      Long deployed = live.stagedVersion();
      return live.isDeployOf(theme)
          && (deployed == null ? live.by().at().isAfter(at()) : deployed == version.number());
    }
  }

  public ListStagedThemes(OwnedShops shops, Histories histories, Defaults defaults) {
    this.shops = shops;
    this.histories = histories;
    this.defaults = defaults;
  }

  /** In order of id. */
  public Page<Staged> of(Actor actor, ShopDomain shop, PageRequest page) {
    ShopPermit permit = actor.require(shops.lookUp(shop), SETTINGS_READ);
    SettingsJson live =
        defaults.fill(PermittedHistories.of(histories, permit, Target.LIVE).head()).settings();
    List<Staged> found =
        histories.themesOf(permit).stream()
            .map(theme -> requireNonNull(theme.theme()))
            .filter(theme -> page.includes(Position.alphabetical(theme)))
            .sorted(comparing(Position::alphabetical))
            .map(theme -> stagedFor(permit, theme, live))
            .flatMap(Optional::stream)
            .limit(page.fetchSize())
            .toList();
    return page.cut(found, staged -> Position.alphabetical(staged.theme()));
  }

  /**
   * The themes that would change the live shop, and have not been deployed since their last save.
   * Newest first.
   */
  public List<Staged> waiting(Actor actor, ShopDomain shop) {
    ShopPermit permit = actor.require(shops.lookUp(shop), SETTINGS_READ);
    List<Target> themes = histories.themesOf(permit);
    if (themes.isEmpty()) {
      return List.of();
    }
    Histories.History live = PermittedHistories.of(histories, permit, Target.LIVE);
    SettingsJson settings = defaults.fill(live.head()).settings();
    List<Version> changes = live.before(Long.MAX_VALUE, LIVE_VERSIONS);
    return themes.stream()
        .flatMap(
            theme ->
                PermittedHistories.of(histories, permit, theme).before(Long.MAX_VALUE, 1).stream()
                    .map(last -> new Save(theme, last)))
        .filter(save -> changes.stream().noneMatch(save::wasDeployedBy))
        .sorted(comparing(Save::at).reversed())
        .flatMap(save -> stagedFor(permit, requireNonNull(save.theme().theme()), settings).stream())
        .filter(Staged::differsFromLive)
        .limit(MAX_WAITING)
        .toList();
  }

  private Optional<Staged> stagedFor(ShopPermit permit, String theme, SettingsJson live) {
    return Optional.of(
            defaults.fill(PermittedHistories.of(histories, permit, new Target(theme)).head()))
        .filter(Snapshot::isSaved)
        .map(
            head ->
                new Staged(
                    theme,
                    requireNonNull(head.version()),
                    head.tagIn(permit.shopId()),
                    !head.settings().hasContentOf(live)));
  }
}
