package dev.storekey.application.dump;

import dev.storekey.application.mapping.AccountMappings;
import dev.storekey.application.mapping.AuditMappings;
import dev.storekey.application.mapping.DeployRequestMappings;
import dev.storekey.application.mapping.FederationMappings;
import dev.storekey.application.mapping.LegacyMappings;
import dev.storekey.application.mapping.MembershipMappings;
import dev.storekey.application.mapping.SettingsMappings;
import dev.storekey.application.mapping.TeamMappings;
import dev.storekey.application.mapping.TokenMappings;
import dev.storekey.application.port.settings.SettingsVersion;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.legacy.ImportedKey;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Trust;
import org.jspecify.annotations.Nullable;

/**
 * What an export shows of each record. Every field is named here, so that no secret and no secret's
 * hash can slip in.
 */
final class Exported {
  private Exported() {}

  static Fields account(Account account) {
    return Fields.of(AccountMappings.ACCOUNT, account)
        .only(
            "account_id system_account_id cell_id tenant_schema name status created_at max_token_days apps")
        .with("invites", account.rules().invites().code())
        .with("live_changes", account.rules().liveChanges().code());
  }

  static Fields member(Membership member) {
    return Fields.of(MembershipMappings.MEMBERSHIP, member)
        .only("sub email role status shops joined_at invited_by last_login_at expires_at")
        .with("shops", member.shops().names());
  }

  static Fields role(AccountId account, CustomRole role) {
    return Fields.of(TeamMappings.ROLE, new Stored.RoleOf(account, role))
        .only("role_id name scopes description");
  }

  static Fields serviceAccount(ServiceAccount service, RemovedShops removed) {
    return Fields.of(TeamMappings.SERVICE_ACCOUNT, service)
        .only("role role_id service_account_id name shops created_by created_at")
        .with("shops", removed.takenFrom(service.shops()).names());
  }

  static Fields connection(SsoConnection connection) {
    AssignedRole role = connection.terms().defaultRole();
    return Fields.of(FederationMappings.CONNECTION, connection)
        .only(
            "connection_id issuer client_id client_auth subject_claim domains default_role enforce")
        .with("default_role", role == null ? null : role.name());
  }

  static Fields scimUser(ScimUser user) {
    return Fields.of(FederationMappings.SCIM_USER, user)
        .only("sub external_id user_name created_at modified_at")
        .with("details", new SettingsJson(user.profile().details()));
  }

  static Fields shop(Shop shop, ShopProfile profile) {
    return Fields.of(AccountMappings.SHOP, shop)
        .and(Fields.of(SettingsMappings.PROFILE, new Stored.Profile(shop.id(), profile)))
        .only("store_id domain name public field_names field_types");
  }

  /** The domain is null for a shop that has been removed. */
  static Fields version(SettingsVersion stored, @Nullable String domain) {
    return Fields.of(SettingsMappings.VERSION, stored)
        .with("domain", domain)
        .only(
            "domain store_id theme_id version event author author_display change_source created_at "
                + "request_id requested_by requested_by_display")
        .with("settings", stored.revision().settings());
  }

  /**
   * Its status is as it was last stored, so one that is open here may have expired or become
   * outdated.
   */
  static Fields request(DeployRequest request) {
    return Fields.of(DeployRequestMappings.REQUEST, request)
        .only(
            "request_id domain store_id theme_id theme_version requested_by requested_by_display note created_at "
                + "decided_by decided_by_display decision_note decided_at")
        .with("status", request.status().code());
  }

  static Fields token(CliToken token) {
    return Fields.of(TokenMappings.TOKEN, token)
        .with("shops", token.grant().shops().names())
        .with("created_by", ActorId.of(token.holder().user()).value())
        .with(
            "service_account_id",
            token.holder().serviceAccount().map(ServiceAccountId::value).orElse(null))
        .with("expires_at", token.endsAt())
        .only(
            "token_id name scopes shops created_by service_account_id trust_id client_id resource "
                + "created_at expires_at revoked_at last_used_at");
  }

  static Fields trust(Trust trust, RemovedShops removed) {
    return Fields.of(TokenMappings.TRUST, trust)
        .only(
            "trust_id account_id scopes shops sub membership_id name issuer claims term created_at")
        .with("shops", removed.takenFrom(trust.grant().shops()).names());
  }

  static Fields key(ImportedKey imported) {
    return Fields.of(LegacyMappings.KEY, imported)
        .only("key_id name scope imported_at")
        .with("scope", imported.key().scope().code());
  }

  static Fields entry(AccountId account, AuditEntry entry) {
    return Fields.of(AuditMappings.ENTRY, new Stored.TrailEntry(account, entry))
        .only(
            "seq at source actor_id jti action target hash actor_display target_display client_id on_behalf_of");
  }
}
