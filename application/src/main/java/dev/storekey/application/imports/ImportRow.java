package dev.storekey.application.imports;

import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import org.jspecify.annotations.Nullable;

/**
 * One row of an import: an account, and whichever of a shop, a person and a legacy key it has.
 *
 * @param role present if there is a {@code sub} or an {@code email}
 * @param name the workspace's
 * @param send whether to mail its invite
 */
public record ImportRow(
    AccountId account,
    @Nullable SystemAccountId systemId,
    @Nullable CellId cell,
    @Nullable ShopDomain shop,
    @Nullable UserId sub,
    @Nullable Email email,
    @Nullable String role,
    @Nullable Key key,
    @Nullable String name,
    boolean send) {
  public record Key(Secret text, String name, KeyScope scope) {}

  public ImportRow {
    if ((role == null) != (sub == null && email == null)) {
      throw Refusal.invalid(
          "role",
          role == null
              ? "is required with a sub or an email"
              : "needs a sub or an email beside it");
    }
  }
}
