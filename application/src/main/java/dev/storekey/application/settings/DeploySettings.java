package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.Content;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.Merge;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.OnLiveChange;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopDomain;
import java.util.Optional;

/** Deploys staged settings to the live record, without undoing a live change unseen. */
public final class DeploySettings {
  private final OpenShopRecords opener;
  private final AppendVersion versions;

  /** A deploy of a theme, with the live and staged versions that the caller has looked at. */
  public record Order(
      Target theme, OnLiveChange onLiveChange, NamedVersion live, NamedVersion staged) {}

  public DeploySettings(OpenShopRecords opener, AppendVersion versions) {
    this.opener = opener;
    this.versions = versions;
  }

  /** It needs the deploy scope alone, so that a release job can ship what it cannot edit. */
  public SettingsView deploy(Actor actor, ShopDomain shop, Order order) {
    ShopRecords records = opener.open(actor, shop, SETTINGS_DEPLOY_LIVE);
    return versions.append(
        new AppendVersion.Edit(
            records, Target.LIVE, EventType.DEPLOY, order.live(), order.theme().key()),
        live -> {
          // Read after the live version, so that a slow deploy cannot undo a later one of the
          // theme.
          ThemeHistory theme = new ThemeHistory(records, order.theme());
          Snapshot staged = theme.savedHead();
          staged.requireAt(records.permit(), "expectedStagedVersion", order.staged());
          return contentOf(records.permit(), theme, staged, live, order.onLiveChange());
        });
  }

  /** What {@link #deploy} would make live now. It is refused wherever the deploy would be. */
  public SettingsJson preview(Actor actor, ShopDomain shop, Target target, OnLiveChange choice) {
    ShopRecords records = opener.open(actor, shop, SETTINGS_READ);
    ThemeHistory theme = new ThemeHistory(records, target);
    Snapshot staged = theme.savedHead();
    Snapshot live = theme.liveHead();
    return outcome(records.permit(), choice, theme.baseOf(staged, live), live, staged);
  }

  /** What deploying this version of the theme adds to the live record; empty if it is a repeat. */
  static Optional<Content> contentOf(
      ShopPermit permit, ThemeHistory theme, Snapshot staged, Snapshot live, OnLiveChange choice) {
    ThemeHistory.Base base = theme.baseOf(staged, live);
    SettingsJson next = outcome(permit, choice, base, live, staged);
    boolean repeat = base.isDeployOf(staged) && next.hasContentOf(live.settings());
    return repeat ? Optional.empty() : Optional.of(Content.deployed(next, staged.number()));
  }

  private static SettingsJson outcome(
      ShopPermit permit,
      OnLiveChange choice,
      ThemeHistory.Base base,
      Snapshot live,
      Snapshot staged) {
    if (choice == OnLiveChange.REPLACE) {
      return staged.settings();
    }
    Merge merge = Merge.of(base.settings(), live.settings(), staged.settings());
    if (choice == OnLiveChange.REFUSE && !merge.undone().isEmpty()) {
      throw LiveChanges.refusal(
          Reason.LIVE_CHANGED.because(
              "This deploy would undo live changes that the theme does not have. Merge them, or say to replace them."),
          permit,
          live,
          merge.undone());
    }
    if (!merge.conflicts().isEmpty()) {
      throw LiveChanges.refusal(
          Reason.MERGE_CONFLICT.because(
              "The theme and the live shop have both changed the same settings. Bring the theme up to date in the console, or say to replace them."),
          permit,
          live,
          merge.conflicts());
    }
    return merge.settings();
  }
}
