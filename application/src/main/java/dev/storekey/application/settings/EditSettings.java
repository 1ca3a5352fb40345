package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.settings.Content;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Saves, restores and deletes settings. A live record needs more scopes than a staged record. */
public final class EditSettings {
  private final OpenShopRecords opener;
  private final AppendVersion versions;

  /**
   * New content.
   *
   * @param expected the record's version that it is to replace
   * @param base for a theme, the live version that it was made from
   * @param source the tool that it came from, if known
   */
  public record Draft(
      SettingsJson settings, NamedVersion expected, NamedVersion base, @Nullable String source) {}

  public EditSettings(OpenShopRecords opener, AppendVersion versions) {
    this.opener = opener;
    this.versions = versions;
  }

  public SettingsView save(Actor actor, ShopDomain shop, Target target, Draft draft) {
    ShopRecords records = opener.open(actor, shop, target.scopesToWrite());
    Long base = draft.base().number();
    if (target.isLive() && base != null) {
      throw Refusal.invalid("baseVersion", "is for a theme; a live save takes expectedVersion");
    }
    return versions.append(
        new AppendVersion.Edit(records, target, EventType.SAVE, draft.expected(), draft.source()),
        head -> {
          if (target.isLive()) {
            return Optional.of(Content.live(draft.settings()));
          }
          requireInLiveHistory(records, draft.base());
          return Optional.of(
              Content.staged(
                  draft.settings(), new ThemeHistory(records, target).startOfSave(head, base)));
        });
  }

  /** Saves an old version's content as a new version, with the caller as its author. */
  public SettingsView restore(
      Actor actor, ShopDomain shop, Target target, long number, NamedVersion expected) {
    ShopRecords records = opener.open(actor, shop, target.scopesToWrite());
    return versions.append(
        new AppendVersion.Edit(records, target, EventType.RESTORE, expected, null, null, number),
        head -> {
          Snapshot old = records.of(target).at(number);
          return Optional.of(
              target.isLive()
                  ? Content.live(old.settings())
                  : Content.staged(
                      old.settings(), new ThemeHistory(records, target).startOfRestore(head, old)));
        });
  }

  /** Deletes a staged record by adding a version, so that its numbers never start again. */
  public void delete(Actor actor, ShopDomain shop, Target target, NamedVersion expected) {
    ShopRecords records = opener.open(actor, shop, SETTINGS_WRITE);
    if (target.isLive()) {
      throw Refusal.invalid("theme_id", "is required: the live record cannot be deleted");
    }
    versions.append(
        new AppendVersion.Edit(records, target, EventType.DELETE, expected, null),
        head -> head.isSaved() ? Optional.of(Content.DELETED) : Optional.empty());
  }

  private static void requireInLiveHistory(ShopRecords records, NamedVersion base) {
    RecordHistory live = records.live();
    if (base.number() == null || live.has(base, records.permit().shopId())) {
      return;
    }
    Snapshot head = live.head();
    if (base.tag() == null) {
      throw Refusal.invalid(
          "baseVersion", "must be a live version, and the newest is " + head.number());
    }
    throw head.conflict(
        records.permit(),
        "The live history has started again since baseVersion was read. Read it again, then repeat your change.",
        base.number());
  }
}
