package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.settings.EventType;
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

  private final OpenShopRecords opener;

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

  public ListStagedThemes(OpenShopRecords opener) {
    this.opener = opener;
  }

  /** In order of id. */
  public Page<Staged> of(Actor actor, ShopDomain shop, PageRequest page) {
    ShopRecords records = opener.open(actor, shop, SETTINGS_READ);
    SettingsJson live = records.live().head().settings();
    List<Staged> found =
        records.themes().stream()
            .map(theme -> requireNonNull(theme.theme()))
            .filter(theme -> page.includes(Position.alphabetical(theme)))
            .sorted(comparing(Position::alphabetical))
            .map(theme -> stagedFor(records, theme, live))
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
    return waiting(actor, shop, MAX_WAITING);
  }

  /** No settings are read unless a theme has been saved since its last deploy. */
  public List<Staged> waiting(Actor actor, ShopDomain shop, int most) {
    ShopRecords records = opener.open(actor, shop, SETTINGS_READ);
    List<Target> themes = records.themes();
    List<Version> changes = themes.isEmpty() ? List.of() : records.live().latest(LIVE_VERSIONS);
    List<Save> saves =
        themes.stream()
            .flatMap(
                theme -> records.of(theme).latest(1).stream().map(last -> new Save(theme, last)))
            .filter(
                save ->
                    save.version().event() != EventType.DELETE
                        && changes.stream().noneMatch(save::wasDeployedBy))
            .sorted(comparing(Save::at).reversed())
            .toList();
    if (saves.isEmpty()) {
      return List.of();
    }
    SettingsJson live = records.live().head().settings();
    return saves.stream()
        .flatMap(save -> stagedFor(records, requireNonNull(save.theme().theme()), live).stream())
        .filter(Staged::differsFromLive)
        .limit(most)
        .toList();
  }

  private static Optional<Staged> stagedFor(ShopRecords records, String theme, SettingsJson live) {
    return Optional.of(records.of(new Target(theme)).head())
        .filter(Snapshot::isSaved)
        .map(
            head ->
                new Staged(
                    theme,
                    requireNonNull(head.version()),
                    head.tagIn(records.permit().shopId()),
                    !head.settings().hasContentOf(live)));
  }
}
