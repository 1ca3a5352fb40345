package dev.storekey.application.dump;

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
import java.util.List;

/** Legacy keys, their use, and the modes. */
final class LegacyKinds {
  static final List<Kind<?>> ALL =
      List.of(
          new Kind<>(
              "legacy_key",
              ImportedKey.class,
              (imported, out) ->
                  write(imported.key(), out)
                      .with("secret_hash", imported.hash().hex())
                      .with("name", imported.name())
                      .with("imported_at", imported.importedAt()),
              in ->
                  new ImportedKey(
                      key(in),
                      new SecretHash(in.text("secret_hash")),
                      in.text("name"),
                      in.time("imported_at")),
              (imported, store) -> store.importedKeys().put(imported)),
          new Kind<>(
              "removed_key",
              Stored.RemovedKey.class,
              (removed, out) ->
                  out.with("key_id", removed.key().value())
                      .with("system_account_id", removed.owner().value()),
              in -> new Stored.RemovedKey(new LegacyKeyId(in.text("key_id")), Parts.systemId(in)),
              Kind::restore),
          new Kind<>(
              "legacy_use",
              Stored.KeyUse.class,
              (stored, out) -> write(stored.use(), out),
              LegacyKinds::use,
              Kind::restore),
          new Kind<>(
              "global_legacy_mode",
              Stored.GlobalMode.class,
              (global, out) -> out.with("mode", global.mode()),
              in -> new Stored.GlobalMode(LegacyMode.valueOf(in.text("mode"))),
              (global, store) -> store.legacyModes().setGlobal(global.mode())),
          new Kind<>(
              "legacy_modes",
              Stored.Modes.class,
              (stored, out) ->
                  out.with("account_id", stored.account().value())
                      .with("by_service", stored.modes().byService())
                      .with("by_owner", stored.modes().byOwner()),
              in ->
                  new Stored.Modes(
                      Parts.account(in),
                      new AccountModes(
                          LegacyMode.valueOf(in.text("by_service")),
                          LegacyMode.valueOf(in.text("by_owner")))),
              Kind::restore));

  private LegacyKinds() {}

  private static Fields write(LegacyKey key, Fields out) {
    return out.with("key_id", key.id().value())
        .with("system_account_id", key.owner().value())
        .with("scope", key.scope());
  }

  private static LegacyKey key(Fields in) {
    return new LegacyKey(
        new LegacyKeyId(in.text("key_id")), Parts.systemId(in), KeyScope.valueOf(in.text("scope")));
  }

  private static Fields write(LegacyUse use, Fields out) {
    return write(use.key(), out)
        .with("last_used_at", use.lastUsedAt())
        .with("requests", use.tally().requests())
        .with("denied", use.tally().denied())
        .with("mismatches", use.tally().mismatches())
        .with("scopes", Scope.namesOf(use.scopes()))
        .with("shops", Sets.sortedNames(use.shops(), ShopDomain::value));
  }

  private static Stored.KeyUse use(Fields in) {
    Tally tally = new Tally(in.number("requests"), in.number("denied"), in.number("mismatches"));
    return new Stored.KeyUse(
        new LegacyUse(
            key(in),
            in.time("last_used_at"),
            tally,
            Scope.named(in.texts("scopes")),
            Sets.map(in.texts("shops"), ShopDomain::new)));
  }
}
