package dev.storekey.application.settings;

import static java.util.Comparator.comparing;

import dev.storekey.application.port.Accounts;
import dev.storekey.application.port.Histories;
import dev.storekey.application.port.Journal;
import dev.storekey.application.port.PublishQueue;
import dev.storekey.application.port.Saved;
import dev.storekey.application.port.Shops;
import dev.storekey.domain.access.Author;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.Revision;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** Brings a shop's past over from the system that Storekey replaces. */
public final class ImportHistory {
  private final Accounts accounts;
  private final Shops shops;
  private final Histories histories;
  private final PublishQueue publishing;
  private final Defaults defaults;
  private final Journal journal;
  private final InstantSource clock;

  public record OldVersion(SettingsJson settings, Author author, Instant at) {}

  public ImportHistory(
      Accounts accounts,
      Shops shops,
      Histories histories,
      PublishQueue publishing,
      Defaults defaults,
      Journal journal,
      InstantSource clock) {
    this.accounts = accounts;
    this.shops = shops;
    this.histories = histories;
    this.publishing = publishing;
    this.defaults = defaults;
    this.journal = journal;
    this.clock = clock;
  }

  /** The shop must have no live history but the start of this one, which a repeat completes. */
  public Saved<Integer> into(
      Operator operator, AccountId accountId, ShopDomain domain, List<OldVersion> past) {
    Account account = accounts.get(accountId);
    Shop shop = shops.get(account, domain);
    if (past.isEmpty()) {
      throw Refusal.invalid("versions", "must not be empty");
    }
    Histories.History history = histories.of(account.tenant(), shop.id(), Target.LIVE);
    List<Revision> revisions = numbered(past);
    int present = alreadyThere(history, revisions);

    AuditEvent event =
        AuditEvent.byService(
            account.id(),
            Action.SETTINGS_IMPORTED,
            domain.value() + " live v" + past.size(),
            clock.instant());
    boolean added =
        journal.recordIf(
            event, () -> appendAll(history, revisions.subList(present, revisions.size())));
    publishing.add(shop.id());
    return new Saved<>(revisions.size(), added);
  }

  private int alreadyThere(Histories.History history, List<Revision> revisions) {
    List<Version> stored = history.before(Long.MAX_VALUE, revisions.size() + 1);
    for (Version version : stored) {
      if (version.number() > revisions.size()
          || !history
              .find(version.number())
              .orElseThrow()
              .equals(revisions.get((int) version.number() - 1))) {
        throw notEmpty(history);
      }
    }
    return stored.size();
  }

  private boolean appendAll(Histories.History history, List<Revision> revisions) {
    if (!revisions.stream().allMatch(history::append)) {
      throw notEmpty(history);
    }
    return !revisions.isEmpty();
  }

  private Refusal notEmpty(Histories.History history) {
    return defaults
        .fill(history.head())
        .conflict(
            "The shop has a history already. A past can be imported only into a shop that has none.",
            0);
  }

  /** By time, so that an export which lists the newest first does not make the oldest live. */
  private static List<Revision> numbered(List<OldVersion> past) {
    List<Revision> revisions = new ArrayList<>();
    for (OldVersion old : past.stream().sorted(comparing(OldVersion::at)).toList()) {
      Authorship by =
          new Authorship(old.author(), null, null, old.at().truncatedTo(ChronoUnit.MILLIS));
      revisions.add(
          new Revision(
              new Version(revisions.size() + 1L, EventType.IMPORT, by, null), old.settings()));
    }
    return revisions;
  }
}
