package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.settings.Content;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.Merge;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.ThemeStart;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopDomain;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Brings a theme up to date: merges the live changes into it, and makes live its base. */
public final class UpdateTheme {
  private final OpenShopRecords opener;
  private final AppendVersion versions;

  /**
   * An update, with the live and staged versions that the caller has looked at.
   *
   * @param winner whose value to keep where both changed one; null refuses if there is any such
   */
  public record Order(
      Target theme, Merge.@Nullable Side winner, NamedVersion live, NamedVersion staged) {}

  public UpdateTheme(OpenShopRecords opener, AppendVersion versions) {
    this.opener = opener;
    this.versions = versions;
  }

  /** It needs the read scope too, since it copies live settings into the reply. */
  public SettingsView update(Actor actor, ShopDomain shop, Order order) {
    ShopRecords records = opener.open(actor, shop, SETTINGS_READ, SETTINGS_WRITE);
    ThemeHistory theme = new ThemeHistory(records, order.theme());
    return versions.append(
        new AppendVersion.Edit(
            records, order.theme(), EventType.SAVE, order.staged(), Target.LIVE.key()),
        staged -> {
          ThemeHistory.requireSaved(staged);
          Snapshot live = theme.liveHead();
          live.requireAt(records.permit(), "the live version", order.live());
          Merge merge =
              Merge.of(theme.baseOf(staged, live).settings(), live.settings(), staged.settings());
          if (order.winner() == null && !merge.conflicts().isEmpty()) {
            throw LiveChanges.refusal(
                Reason.MERGE_CONFLICT.because(
                    "The theme and the live shop have both changed the same settings. Choose whose values to keep."),
                records.permit(),
                live,
                merge.conflicts());
          }
          Merge decided = order.winner() == null ? merge : merge.wonBy(order.winner());
          ThemeStart start = new ThemeStart(live.number(), staged.number() + 1);
          return Optional.of(Content.staged(decided.settings(), start));
        });
  }
}
