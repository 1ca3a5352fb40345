package dev.storekey.application.legacy;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.TokenText;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;

/** Imports, lists, changes and removes the API keys that a platform's merchants already have. */
public final class ManageImportedKeys {
  private final KnownAccounts accounts;
  private final ImportedKeys keys;
  private final Journal journal;
  private final InstantSource clock;

  public ManageImportedKeys(
      KnownAccounts accounts, ImportedKeys keys, Journal journal, InstantSource clock) {
    this.accounts = accounts;
    this.keys = keys;
    this.journal = journal;
    this.clock = clock;
  }

  /** A repeat renames the key, and can narrow its scope. Only {@link #setScope} widens one. */
  public Saved<ImportedKey> put(
      Operator operator, AccountId accountId, Secret text, String name, KeyScope scope) {
    Account account = accounts.getToChange(accountId);

    Instant now = clock.instant();
    ImportedKey key = keyOf(account, text, name, scope, now);
    AuditEvent event =
        AuditEvent.by(
                operator, account.id(), Action.LEGACY_KEY_IMPORTED, key.key().id().value(), now)
            .about(key.name());
    Saved<ImportedKey> stored =
        journal
            .recordIf(event, () -> keys.put(key), Optional::isPresent)
            .orElseThrow(ManageImportedKeys::taken);
    return scope.isNarrowerThan(stored.value().key().scope())
        ? new Saved<>(changeScope(operator, account, stored.value(), scope), false)
        : stored;
  }

  /** It holds on every node from the key's next request. */
  public ImportedKey setScope(
      Operator operator, AccountId accountId, LegacyKeyId id, KeyScope scope) {
    Account account = accounts.getToChange(accountId);
    ImportedKey stored =
        keys.find(id)
            .filter(found -> found.key().owner().equals(account.systemId()))
            .orElseThrow(
                () -> Reason.NOT_FOUND.because("This account has no imported key with that id."));
    return stored.key().scope() == scope ? stored : changeScope(operator, account, stored, scope);
  }

  private ImportedKey changeScope(
      Operator operator, Account account, ImportedKey seen, KeyScope scope) {
    AuditEvent event =
        AuditEvent.by(
                operator,
                account.id(),
                Action.LEGACY_KEY_CHANGED,
                seen.key().id().value() + " " + scope.code(),
                clock.instant())
            .about(seen.name());
    if (!journal.recordIf(event, () -> keys.changeScope(seen.key(), scope))) {
      throw Reason.VERSION_CONFLICT.because(
          "The key was changed or removed at the same time. Try again.");
    }
    return seen.withScope(scope);
  }

  public static ImportedKey keyOf(
      Account account, Secret text, String name, KeyScope scope, Instant now) {
    if (TokenText.isClaimedBy(text)) {
      throw Refusal.invalid(
          "key", "begins as CLI tokens do, so it would never be tried as a legacy key");
    }
    return ImportedKey.of(text, account.systemId(), name, scope, now);
  }

  public static Refusal taken() {
    return Reason.NAME_TAKEN.because("Another account has that key. Remove it there first.");
  }

  public Page<ImportedKey> list(PlatformReader reader, AccountId accountId, PageRequest page) {
    return keys.of(accounts.get(accountId).systemId(), page);
  }

  public void remove(Operator operator, AccountId accountId, LegacyKeyId id) {
    Account account = accounts.getToChange(accountId);
    AuditEvent event =
        AuditEvent.by(
                operator, account.id(), Action.LEGACY_KEY_REMOVED, id.value(), clock.instant())
            .about(keys.find(id).map(ImportedKey::name).orElse(null));
    journal.recordIf(event, () -> keys.remove(account.systemId(), id));
  }
}
