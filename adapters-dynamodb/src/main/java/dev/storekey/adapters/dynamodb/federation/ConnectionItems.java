package dev.storekey.adapters.dynamodb.federation;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.FederationMappings;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.domain.federation.SsoConnection;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a connection is kept in its account's item. */
public final class ConnectionItems {
  private static final Mapping<SsoConnection> MAPPING =
      FederationMappings.CONNECTION.storedAs(
          Layout.SAME
              // This attribute is the account's own, so a connection neither writes nor removes it.
              .deriving("account_id", item -> item.text("account_id"))
              .renaming("connection_id", "sso_id")
              .renaming("issuer", "sso_issuer")
              .renaming("client_id", "sso_client_id")
              .renaming("client_secret", "sso_client_secret")
              .renaming("client_auth", "sso_client_auth")
              .recoding(
                  "client_auth",
                  code -> code.toUpperCase(Locale.ROOT),
                  name -> name.toLowerCase(Locale.ROOT))
              .renaming("subject_claim", "sso_subject_claim")
              .renaming("callback", "sso_callback")
              .renaming("domains", "sso_domains")
              .renaming("default_role", "sso_default_role")
              .renaming("enforce", "sso_enforced")
              .omitting("enforce", false)
              .renaming("revision", "sso_revision")
              .renaming("token_hash", "scim_token_hash")
              .renaming("sub", "scim_user_id")
              .renaming("membership_id", "scim_membership_id")
              .renaming("token_created_at", "scim_created_at"));

  private ConnectionItems() {}

  public static Optional<SsoConnection> read(Item account) {
    return account.has("sso_id") ? Optional.of(MAPPING.read(account)) : Optional.empty();
  }

  /** Null stands for no connection. */
  static Write replacing(
      Write write, @Nullable SsoConnection stored, @Nullable SsoConnection next) {
    Write cleared = stored == null ? write : write.clearing(MAPPING, stored);
    return next == null ? cleared : cleared.storing(MAPPING, next);
  }
}
