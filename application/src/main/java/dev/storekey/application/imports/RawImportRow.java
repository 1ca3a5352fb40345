package dev.storekey.application.imports;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Text;
import dev.storekey.domain.shared.UserId;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A row of an import as it was written, with null for an empty cell. {@code line} is its place in
 * the file.
 */
public record RawImportRow(
    long line,
    String accountId,
    @Nullable String systemAccountId,
    @Nullable String cellId,
    @Nullable String shop,
    @Nullable String sub,
    @Nullable String email,
    @Nullable String role,
    @Nullable Secret key,
    @Nullable String keyName,
    @Nullable String keyScope,
    @Nullable String name) {
  private static final String USUAL_KEY_NAME = "Imported key";

  /** People write roles and scopes in any case. */
  ImportRow parse(boolean send) {
    return new ImportRow(
        new AccountId(accountId),
        orNull(systemAccountId, SystemAccountId::new),
        orNull(cellId, CellId::new),
        orNull(shop, ShopDomain::new),
        orNull(sub, UserId::new),
        orNull(email, Email::plain),
        orNull(role, AssignedRole::spelling),
        parseKey(),
        orNull(name, text -> Text.name("name", text)),
        send);
  }

  private ImportRow.@Nullable Key parseKey() {
    if (key == null) {
      if (keyName != null || keyScope != null) {
        throw Refusal.invalid("key", "is required with key_name or key_scope");
      }
      return null;
    }
    if (keyScope == null) {
      throw Refusal.invalid("key_scope", "is required with a key: read, read_write or admin");
    }
    KeyScope scope = KeyScope.parse("key_scope", keyScope.toLowerCase(Locale.ROOT));
    return new ImportRow.Key(
        key, Text.name("key_name", requireNonNullElse(keyName, USUAL_KEY_NAME)), scope);
  }

  private static <T> @Nullable T orNull(@Nullable String cell, Function<String, T> parse) {
    return cell == null ? null : parse.apply(cell);
  }
}
