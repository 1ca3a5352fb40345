package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static java.util.Objects.requireNonNull;

import dev.storekey.domain.access.Actor;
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

  private final OpenShopRecords opener;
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

  public RollBackDeploy(OpenShopRecords opener, AppendVersion versions) {
    this.opener = opener;
    this.versions = versions;
  }

  /** A caller who names the present version has seen the later saves, and may undo them. */
  public SettingsView rollBack(Actor actor, ShopDomain shop, NamedVersion expected) {
    ShopRecords records = opener.open(actor, shop, Target.LIVE.scopesToWrite());
    RecordHistory live = records.live();
    return versions.append(
        new AppendVersion.Edit(records, Target.LIVE, EventType.ROLLBACK, expected, null),
        head -> {
          Plan plan = plan(live, head);
          if (expected.number() == null && !plan.undone().isEmpty()) {
            throw LiveChanges.refusal(
                Reason.LIVE_CHANGED.because(
                    "This rollback would also undo what was saved after the deploy. To do that, name the present version in expectedVersion."),
                records.permit(),
                head,
                plan.undone());
          }
          return Optional.of(Content.live(plan.target().settings()));
        });
  }

  public Plan preview(Actor actor, ShopDomain shop) {
    RecordHistory live = opener.open(actor, shop, SETTINGS_READ).live();
    return plan(live, live.head());
  }

  /** Whether the shop has a deploy that no recent version has rolled back. */
  public boolean isWorthOffering(Actor actor, ShopDomain shop) {
    List<Version> recent = opener.open(actor, shop, SETTINGS_READ).live().latest(RECENT_VERSIONS);
    Long before = recent.isEmpty() ? null : recent.get(0).beforeLastDeploy();
    return before != null
        && recent.stream()
            .noneMatch(each -> each.number() > before && each.event() == EventType.ROLLBACK);
  }

  private static Plan plan(RecordHistory live, Snapshot head) {
    Snapshot target = head.rollbackTarget(live::at);
    Snapshot deploy = live.at(target.number() + 1);
    List<Version> since =
        live.backFrom(head.number())
            .takeWhile(
                each -> each.number() > deploy.number() && each.event() != EventType.ROLLBACK)
            .toList();
    // The deploy itself, or its last rollback.
    Snapshot base = live.at(head.number() - since.size());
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
