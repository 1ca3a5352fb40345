package dev.storekey.application.dump;

import dev.storekey.application.port.settings.SettingsVersion;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.Field;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.DisplayNames;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;

/** The groups of fields that several kinds of record have. */
final class Parts {
  private Parts() {}

  static AccountId account(Fields in) {
    return new AccountId(in.text("account_id"));
  }

  static SystemAccountId systemId(Fields in) {
    return new SystemAccountId(in.text("system_account_id"));
  }

  static ShopSet shops(Fields in) {
    return ShopSet.stored(in.texts("shops"));
  }

  static Fields write(Grant grant, Fields out) {
    return out.with("account_id", grant.account().value())
        .with("scopes", Scope.namesOf(grant.scopes()))
        .with("shops", grant.shops().storedNames());
  }

  static Grant grant(Fields in) {
    return new Grant(account(in), Scope.named(in.texts("scopes")), shops(in));
  }

  static Fields write(Holder holder, Fields out) {
    return out.with("sub", holder.user().value())
        .with("membership_id", holder.membership().value());
  }

  static Holder holder(Fields in) {
    return new Holder(new UserId(in.text("sub")), new MembershipId(in.text("membership_id")));
  }

  static Fields write(AssignedRole role, Fields out) {
    return out.with("role", role.name())
        .with("role_id", role instanceof CustomRole.Ref custom ? custom.id() : null);
  }

  static AssignedRole role(Fields in) {
    return in.has("role_id")
        ? new CustomRole.Ref(in.text("role_id"), in.text("role"))
        : Role.recognise(in.text("role"));
  }

  static Fields write(AuditEntry entry, Fields out) {
    return out.with("seq", entry.seq())
        .with("at", entry.at())
        .with("source", entry.source())
        .with("actor_id", entry.actorId())
        .with("jti", entry.jti())
        .with("action", entry.action())
        .with("target", entry.target())
        .with("hash", entry.hash())
        .with("actor_display", entry.names().actor())
        .with("target_display", entry.names().target());
  }

  static AuditEntry entry(Fields in) {
    return new AuditEntry(
        in.number("seq"),
        in.time("at"),
        in.text("source"),
        in.textOrNull("actor_id"),
        in.textOrNull("jti"),
        in.text("action"),
        in.text("target"),
        in.text("hash"),
        new DisplayNames(in.textOrNull("actor_display"), in.textOrNull("target_display")));
  }

  static Fields write(Account account, Fields out) {
    return out.with("account_id", account.id().value())
        .with("system_account_id", account.systemId().value())
        .with("cell_id", account.tenant().cellId().value())
        .with("tenant_schema", account.tenant().schema().value())
        .with("name", account.name())
        .with("status", account.status())
        .with("created_at", account.createdAt());
  }

  /** All of a version but its content. */
  static Fields write(SettingsVersion stored, Fields out) {
    Version version = stored.revision().version();
    return out.with("store_id", stored.shop().value())
        .with("theme_id", stored.target().theme())
        .with("version", version.number())
        .with("event", version.event())
        .with("author", version.by().author().value())
        .with("author_display", version.by().display())
        .with("change_source", version.by().source())
        .with("created_at", version.by().at());
  }

  static Fields write(ShopProfile profile, Fields out) {
    return out.with("public", profile.isPublic())
        .with("field_names", profile.fields().stream().map(Field::name).toList())
        .with("field_types", profile.fields().stream().map(Field::type).toList());
  }

  static Fields write(ServiceAccount service, Fields out) {
    return write(service.role(), out)
        .with("service_account_id", service.id().value())
        .with("name", service.name())
        .with("shops", service.shops().storedNames())
        .with("created_by", service.createdBy().value())
        .with("created_at", service.createdAt());
  }

  static Fields write(CustomRole role, Fields out) {
    return out.with("role_id", role.ref().id())
        .with("name", role.name())
        .with("scopes", Scope.namesOf(role.scopes()))
        .with("description", role.description());
  }
}
