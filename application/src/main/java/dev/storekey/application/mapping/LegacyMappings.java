package dev.storekey.application.mapping;

import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.Tally;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.ShopDomain;

/** Imported API keys, their use, and the legacy modes. */
public final class LegacyMappings {
  public static final Mapping<ImportedKey> KEY =
      Mapping.of(
          "legacy_key",
          ImportedKey.class,
          LegacyMappings::writeImported,
          in ->
              new ImportedKey(
                  key(in),
                  new SecretHash(in.text("secret_hash")),
                  in.text("name"),
                  in.time("imported_at")),
          Owner.SYSTEM_ACCOUNT);

  public static final Mapping<Stored.RemovedKey> REMOVED_KEY =
      Mapping.of(
          "removed_key",
          Stored.RemovedKey.class,
          (removed, out) ->
              out.with("key_id", removed.key().value())
                  .with("system_account_id", removed.owner().value()),
          in ->
              new Stored.RemovedKey(new LegacyKeyId(in.text("key_id")), CommonFields.systemId(in)),
          Owner.SYSTEM_ACCOUNT);

  public static final Mapping<Stored.KeyUse> USE =
      Mapping.of(
          "legacy_use",
          Stored.KeyUse.class,
          LegacyMappings::writeUse,
          LegacyMappings::use,
          Owner.SYSTEM_ACCOUNT);

  public static final Mapping<Stored.GlobalMode> GLOBAL_MODE =
      Mapping.of(
          "global_legacy_mode",
          Stored.GlobalMode.class,
          (global, out) -> out.with("mode", global.mode()),
          in -> new Stored.GlobalMode(LegacyMode.valueOf(in.text("mode"))));

  public static final Mapping<Stored.Modes> MODES =
      Mapping.of(
          "legacy_modes",
          Stored.Modes.class,
          (stored, out) ->
              out.with("account_id", stored.account().value())
                  .with("by_service", stored.modes().byService())
                  .with("by_owner", stored.modes().byOwner()),
          in ->
              new Stored.Modes(
                  CommonFields.account(in),
                  new AccountModes(
                      LegacyMode.valueOf(in.text("by_service")),
                      LegacyMode.valueOf(in.text("by_owner")))),
          Owner.ACCOUNT);

  private LegacyMappings() {}

  private static void writeKey(LegacyKey key, FieldValues out) {
    out.with("key_id", key.id().value())
        .with("system_account_id", key.owner().value())
        .with("scope", key.scope());
  }

  private static LegacyKey key(FieldReader in) {
    return new LegacyKey(
        new LegacyKeyId(in.text("key_id")),
        CommonFields.systemId(in),
        KeyScope.valueOf(in.text("scope")));
  }

  private static void writeImported(ImportedKey imported, FieldValues out) {
    writeKey(imported.key(), out);
    out.with("secret_hash", imported.hash().hex())
        .with("name", imported.name())
        .with("imported_at", imported.importedAt());
  }

  private static void writeUse(Stored.KeyUse stored, FieldValues out) {
    LegacyUse use = stored.use();
    writeKey(use.key(), out);
    out.with("last_used_at", use.lastUsedAt())
        .with("requests", use.tally().requests())
        .with("denied", use.tally().denied())
        .with("mismatches", use.tally().mismatches())
        .with("scopes", Scope.namesOf(use.scopes()))
        .with("shops", Sets.sortedNames(use.shops(), ShopDomain::value));
  }

  private static Stored.KeyUse use(FieldReader in) {
    return new Stored.KeyUse(
        new LegacyUse(
            key(in),
            in.time("last_used_at"),
            new Tally(in.number("requests"), in.number("denied"), in.number("mismatches")),
            CommonFields.scopes(in),
            Sets.map(in.texts("shops"), ShopDomain::new)));
  }
}
