package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.Content;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.Merge;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.SettingPath;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopDomain;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Brings back what was live before the last deploy that changed something, as a new version. */
public final class RollBackDeploy {
  /** How far back {@link #isWorthOffering} looks, since each view of the editor asks it. */
  private static final int RECENT_VERSIONS = 100;

  private final OwnedShops shops;
  private final Histories histories;
  private final Defaults defaults;
  private final AppendVersion versions;

  /**
   * What a rollback would do.
   *
   * @param target the version that would come back
   * @param repeated whether the deploy has been rolled back already
   * @param undone the settings that were changed after the deploy, and would go back with it
   * @param later the versions that came after the deploy or its rollback, the newest first; empty
   *     if nothing of them would be undone
   */
  public record Plan(
      Version deploy,
      Snapshot target,
      boolean repeated,
      List<SettingPath> undone,
      List<Version> later) {

    /** For a person, who would expect a second rollback to go further back than the first. */
    public void requireNotRepeated() {
      if (repeated) {
        throw Reason.NOTHING_TO_ROLL_BACK.because(
            "The last deploy has been rolled back already. To go further back, restore a version.");
      }
    }
  }

  public RollBackDeploy(
      OwnedShops shops, Histories histories, Defaults defaults, AppendVersion versions) {
    this.shops = shops;
    this.histories = histories;
    this.defaults = defaults;
    this.versions = versions;
  }

  /** A caller who names the present version has seen the later saves, and may undo them. */
  public SettingsView rollBack(Actor actor, ShopDomain shop, NamedVersion expected) {
    ShopPermit permit = actor.require(shops.lookUp(shop), Target.LIVE.scopesToWrite());
    Histories.History live = PermittedHistories.of(histories, permit, Target.LIVE);
    return versions.append(
        new AppendVersion.Edit(permit, Target.LIVE, EventType.ROLLBACK, expected, null),
        head -> {
          Plan plan = plan(live, head);
          if (expected.number() == null && !plan.undone().isEmpty()) {
            throw LiveChanges.refusal(
                Reason.LIVE_CHANGED.because(
                    "This rollback would also undo what was saved after the deploy. To do that, name the present version in expectedVersion."),
                permit,
                head,
                plan.undone());
          }
          return Optional.of(Content.live(plan.target().settings()));
        });
  }

  public Plan preview(Actor actor, ShopDomain shop) {
    Histories.History live = liveToRead(actor, shop);
    return plan(live, defaults.fill(live.head()));
  }

  /** Whether the shop has a deploy that no recent version has rolled back. */
  public boolean isWorthOffering(Actor actor, ShopDomain shop) {
    List<Version> recent = liveToRead(actor, shop).before(Long.MAX_VALUE, RECENT_VERSIONS);
    Long before = recent.isEmpty() ? null : recent.get(0).beforeLastDeploy();
    return before != null
        && recent.stream()
            .noneMatch(each -> each.number() > before && each.event() == EventType.ROLLBACK);
  }

  private Histories.History liveToRead(Actor actor, ShopDomain shop) {
    return PermittedHistories.of(
        histories, actor.require(shops.lookUp(shop), SETTINGS_READ), Target.LIVE);
  }

  private Plan plan(Histories.History live, Snapshot head) {
    Snapshot target = head.rollbackTarget(number -> defaults.at(live, number));
    Snapshot deploy = defaults.at(live, target.number() + 1);
    List<Version> since =
        Versions.backFrom(live, head.number())
            .takeWhile(
                each -> each.number() > deploy.number() && each.event() != EventType.ROLLBACK)
            .toList();
    // The deploy itself, or its last rollback.
    Snapshot base = defaults.at(live, head.number() - since.size());
    List<SettingPath> undone =
        Merge.of(base.settings(), head.settings(), target.settings()).undone();
    // A deploy among them changed nothing, or it would be the one to roll back.
    List<Version> later = since.stream().filter(each -> each.event() != EventType.DEPLOY).toList();
    return new Plan(
        requireNonNull(deploy.version()),
        target,
        Stream.of(base, head).anyMatch(each -> each.settings().hasContentOf(target.settings())),
        undone,
        undone.isEmpty() ? List.of() : later);
  }
}
