package dev.storekey.application.settings;

import static java.util.function.Predicate.not;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.concurrent.StripedLocks;
import dev.storekey.application.port.publishing.PublishQueue;
import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.application.tenant.HistorySizes;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.account.Quota;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.Content;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.ShopifyLink;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.Tenant;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Edits a settings record: appends a version to its history, records that in the audit trail, and
 * queues a live version for publishing.
 */
public final class AppendVersion {
  private final ShopifyLinks links;
  private final PublishQueue publishing;
  private final Journal journal;
  private final InstantSource clock;
  private final StripedLocks locks = new StripedLocks();
  private final HistorySizes sizes;

  /**
   * A requested change: who makes it, to which record, and which version they expect to replace.
   *
   * @param request set only by the approval of that request
   * @param restored set only by a restore of that version
   */
  record Edit(
      ShopRecords records,
      Target target,
      EventType event,
      NamedVersion expected,
      @Nullable String source,
      Version.@Nullable Request request,
      @Nullable Long restored) {
    /** A change that nobody has approved. */
    Edit(
        ShopRecords records,
        Target target,
        EventType event,
        NamedVersion expected,
        @Nullable String source) {
      this(records, target, event, expected, source, null, null);
    }

    ShopPermit permit() {
      return records.permit();
    }

    /** Where the new content is from, for the trail. A deploy's source is its theme's key. */
    @Nullable String origin() {
      if (restored != null) {
        return "version " + restored;
      }
      return event == EventType.DEPLOY && source != null ? source.replace(':', ' ') : null;
    }
  }

  public AppendVersion(
      ShopifyLinks links,
      PublishQueue publishing,
      Journal journal,
      InstantSource clock,
      HistorySizes sizes) {
    this.links = links;
    this.publishing = publishing;
    this.journal = journal;
    this.clock = clock;
    this.sizes = sizes;
  }

  /**
   * {@code content} computes the new content from the latest version, and is called again if
   * another writer appends first. An empty result leaves the record as it is.
   */
  SettingsView append(Edit edit, Function<Snapshot, Optional<Content>> content) {
    // A rollback stays direct, for emergencies. It brings back only what has been live before.
    if (edit.target().isLive() && edit.event() != EventType.ROLLBACK && edit.request() == null) {
      edit.permit()
          .actor()
          .rules()
          .requireDirectChanges("Save it to a theme, and ask for that to be deployed.");
    }
    ShopId shop = edit.permit().shopId();
    Optional<ShopifyLink> link = links.find(shop);
    Snapshot result = locks.withLock(shop, () -> appendToHead(edit, content, link.isPresent()));
    if (edit.target().isLive()) {
      publishing.add(shop); // Even with no link: one may have been made since we looked.
    }
    return SettingsView.of(shop, result, edit.target(), link)
        .shownTo(edit.permit().actor(), edit.event() == EventType.SAVE);
  }

  private Snapshot appendToHead(
      Edit edit, Function<Snapshot, Optional<Content>> content, boolean published) {
    RecordHistory history = edit.records().of(edit.target());
    while (true) {
      Snapshot head = history.head();
      head.requireAt(edit.permit(), "expectedVersion", edit.expected());
      Content added = content.apply(head).orElse(null);
      if (added == null) {
        return head;
      }
      if (published && added.settings() != null) {
        added.settings().requireFitsShopify();
      }
      Authorship by = Authorship.of(edit.permit().actor(), edit.source(), clock.instant());
      Revision next = head.next(edit.event(), by, added, edit.request());
      requireRoom(edit, head, next);
      if (journal.recordIf(eventOf(edit, next.version()), () -> store(edit, history, next))) {
        return history.defaults().fill(Optional.of(next));
      }
    }
  }

  /**
   * A deletion always passes, and so does a rollback that changes the live shop. Neither can be
   * repeated.
   */
  private void requireRoom(Edit edit, Snapshot head, Revision next) {
    Tenant tenant = edit.permit().tenant();
    SettingsJson settings = next.settings();
    if (settings == null
        || (edit.event() == EventType.ROLLBACK && !settings.hasContentOf(head.settings()))) {
      return;
    }
    sizes.of(tenant).requireRoom(HistorySizes.sizeOf(next), edit.target().isLive());
    if (!edit.target().isLive() && head.number() == 0) {
      Quota.THEMES.require(
          tenant.accountId(),
          edit.records().themes().stream().filter(not(edit.target()::equals)).count() + 1);
    }
  }

  private boolean store(Edit edit, RecordHistory history, Revision next) {
    boolean stored = history.stored().append(next);
    if (stored) {
      sizes.note(edit.permit().tenant().accountId(), HistorySizes.sizeOf(next));
    }
    return stored;
  }

  private static AuditEvent eventOf(Edit edit, Version version) {
    Action action =
        switch (edit.event()) {
          case SAVE -> Action.SETTINGS_SAVED;
          case DEPLOY -> Action.SETTINGS_DEPLOYED;
          case ROLLBACK -> Action.SETTINGS_ROLLED_BACK;
          case RESTORE -> Action.SETTINGS_RESTORED;
          case DELETE -> Action.SETTINGS_DELETED;
          case IMPORT -> Action.SETTINGS_IMPORTED;
        };
    String target =
        edit.permit().domain().value() + " " + edit.target().key() + " v" + version.number();
    return AuditEvent.by(edit.permit().actor(), action, target, version.by().at())
        .about(edit.origin());
  }
}
