package dev.storekey.application.settings;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.publishing.PublishQueue;
import dev.storekey.application.port.publishing.ShopifyLinks;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.tenant.HistorySizes;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.tenant.OwnedShops;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Imports a shop's settings history from the system that Storekey replaces. */
public final class ImportHistory {
  private final KnownAccounts accounts;
  private final OwnedShops shops;
  private final Histories histories;
  private final ShopifyLinks links;
  private final PublishQueue publishing;
  private final Defaults defaults;
  private final Journal journal;
  private final InstantSource clock;
  private final HistorySizes sizes;

  public record OldVersion(SettingsJson settings, Author author, Instant at) {}

  /**
   * Part of a history that may be too large for one request. {@code after} is the last version
   * number of the previous batch, or 0 for the first batch.
   */
  public record Batch(List<OldVersion> versions, long after) {
    public Batch {
      if (versions.isEmpty() || after < 0) {
        throw after < 0
            ? Refusal.invalid("after_version", "must not be negative")
            : Refusal.invalid("versions", "must not be empty");
      }
    }

    /**
     * Numbers the versions by time, so that an export which lists the newest first does not make
     * the oldest version live.
     */
    List<Revision> numbered() {
      List<Revision> revisions = new ArrayList<>();
      for (OldVersion old : versions.stream().sorted(comparing(OldVersion::at)).toList()) {
        Authorship by = new Authorship(old.author(), null, null, old.at());
        revisions.add(
            new Revision(
                new Version(
                    after + revisions.size() + 1, EventType.IMPORT, by, null, null, null, null),
                old.settings()));
      }
      return revisions;
    }
  }

  public ImportHistory(
      KnownAccounts accounts,
      OwnedShops shops,
      Histories histories,
      ShopifyLinks links,
      PublishQueue publishing,
      Defaults defaults,
      Journal journal,
      InstantSource clock,
      HistorySizes sizes) {
    this.accounts = accounts;
    this.shops = shops;
    this.histories = histories;
    this.links = links;
    this.publishing = publishing;
    this.defaults = defaults;
    this.journal = journal;
    this.clock = clock;
    this.sizes = sizes;
  }

  /**
   * Imports the batch and returns its last version number. If an earlier call stored only the start
   * of the batch, this call adds the rest.
   */
  public Saved<Long> into(Operator operator, AccountId accountId, ShopDomain domain, Batch batch) {
    Account account = accounts.getToChange(accountId);
    Shop shop = shops.get(account, domain);
    Histories.History history = histories.of(account.tenant(), shop.id(), Target.LIVE);
    List<Revision> revisions = batch.numbered();
    Revision last = revisions.get(revisions.size() - 1);
    if (links.find(shop.id()).isPresent()) {
      requireNonNull(last.settings()).requireFitsShopify();
    }
    List<Revision> missing = missingFrom(history, batch.after(), revisions);

    long bytes = missing.stream().mapToLong(HistorySizes::sizeOf).sum();
    if (!missing.isEmpty()) {
      account.rules().requireDirectChanges("Import its history before that rule is set.");
      sizes.of(account.tenant()).requireRoom(bytes, /* live= */ true);
    }
    String target = domain.value() + " live v" + last.version().number();
    boolean added =
        journal.recordIf(
            AuditEvent.by(
                operator, account.id(), Action.SETTINGS_IMPORTED, target, clock.instant()),
            () -> {
              if (!missing.stream().allMatch(history::append)) {
                throw conflict(history, batch.after());
              }
              sizes.note(account.id(), bytes);
              return !missing.isEmpty();
            });
    publishing.add(shop.id());
    return new Saved<>(last.version().number(), added);
  }

  private List<Revision> missingFrom(
      Histories.History history, long after, List<Revision> revisions) {
    Instant start = revisions.get(0).version().by().at();
    boolean follows =
        after == 0
            || history
                .find(after)
                .map(Revision::version)
                .filter(
                    before ->
                        before.event() == EventType.IMPORT && !before.by().at().isAfter(start))
                .isPresent();
    long present = defaults.fill(history.head()).number() - after;
    if (!follows
        || present > revisions.size()
        || !revisions.stream()
            .limit(present)
            .allMatch(each -> history.find(each.version().number()).equals(Optional.of(each)))) {
      throw conflict(history, after);
    }
    return revisions.subList((int) present, revisions.size());
  }

  private Refusal conflict(Histories.History history, long after) {
    return defaults
        .fill(history.head())
        .conflict(
            "The shop has another history already. Import into a shop that has none, or send a later batch with after_version.",
            after);
  }
}
