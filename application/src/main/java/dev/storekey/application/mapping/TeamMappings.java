package dev.storekey.application.mapping;

import static java.util.stream.Collectors.toMap;

import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.ReturnAddress;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Custom roles, service accounts and invites. */
public final class TeamMappings {
  public static final Mapping<Stored.RoleOf> ROLE =
      Mapping.of(
          "role", Stored.RoleOf.class, TeamMappings::writeRole, TeamMappings::role, Owner.ACCOUNT);

  public static final Mapping<ServiceAccount> SERVICE_ACCOUNT =
      Mapping.of(
          "service_account",
          ServiceAccount.class,
          TeamMappings::writeServiceAccount,
          TeamMappings::serviceAccount,
          Owner.ACCOUNT);

  public static final Mapping<Invite> INVITE =
      Mapping.of(
          "invite", Invite.class, TeamMappings::writeInvite, TeamMappings::invite, Owner.ACCOUNT);

  private TeamMappings() {}

  private static void writeRole(Stored.RoleOf stored, FieldValues out) {
    CustomRole role = stored.role();
    out.with("account_id", stored.account().value())
        .with("role_id", role.ref().id())
        .with("name", role.name())
        .with("scopes", Scope.namesOf(role.scopes()))
        .with("description", role.description());
  }

  private static Stored.RoleOf role(FieldReader in) {
    return new Stored.RoleOf(
        CommonFields.account(in),
        new CustomRole(
            new CustomRole.Ref(in.text("role_id"), in.text("name")),
            CommonFields.scopes(in),
            in.text("description")));
  }

  private static void writeServiceAccount(ServiceAccount service, FieldValues out) {
    out.with("account_id", service.account().value())
        .with("role", service.role())
        .with("service_account_id", service.id().value())
        .with("name", service.name())
        .with("shops", service.shops().storedNames())
        .with("created_by", service.createdBy().value())
        .with("created_at", service.createdAt())
        .with("revision", service.revision());
  }

  private static ServiceAccount serviceAccount(FieldReader in) {
    return new ServiceAccount(
        new ServiceAccountId(in.text("service_account_id")),
        CommonFields.account(in),
        in.text("name"),
        in.role("role"),
        CommonFields.shops(in),
        new UserId(in.text("created_by")),
        in.time("created_at"),
        in.number("revision"));
  }

  private static void writeInvite(Invite invite, FieldValues out) {
    Invite.Terms terms = invite.terms();
    out.with("invite_id", invite.id()).with("account_id", invite.account().value());
    CommonFields.write(invite.inviter(), out);
    out.with("role", terms.role())
        .with("shops", terms.shops().storedNames())
        .with("email", terms.email(), Email::value)
        .with("max_uses", terms.maxUses())
        .with("access_days", terms.accessDays())
        .with("return_to", terms.returnTo(), ReturnAddress::value)
        .with("secret_hash", invite.secretHash().hex())
        .with("inviter_lapses", invite.inviterLapses())
        .with("created_at", invite.createdAt())
        .with("expires_at", invite.expiresAt())
        .with("revision", invite.revision())
        .with("withdrawn", invite.withdrawn())
        .with("uses", linesOf(invite.uses()))
        .with("sign_ups", invite.signUps());
  }

  private static Invite invite(FieldReader in) {
    return new Invite(
        in.text("invite_id"),
        new SecretHash(in.text("secret_hash")),
        CommonFields.account(in),
        CommonFields.holder(in),
        in.number("inviter_lapses"),
        new Invite.Terms(
            in.role("role"),
            CommonFields.shops(in),
            in.orNull("email", Email::new),
            in.number("max_uses"),
            in.numberOrNull("access_days"),
            in.orNull("return_to", ReturnAddress::new)),
        in.time("created_at"),
        in.time("expires_at"),
        in.number("revision"),
        in.flag("withdrawn"),
        usesIn(in.texts("uses")),
        in.texts("sign_ups"));
  }

  /** Each use is its time in epoch milliseconds, a space, and the person. */
  private static List<String> linesOf(Map<UserId, Instant> uses) {
    return uses.entrySet().stream()
        .map(use -> use.getValue().toEpochMilli() + " " + use.getKey().value())
        .sorted()
        .toList();
  }

  private static Map<UserId, Instant> usesIn(List<String> lines) {
    return lines.stream()
        .map(line -> line.split(" ", 2))
        .collect(
            toMap(use -> new UserId(use[1]), use -> Instant.ofEpochMilli(Long.parseLong(use[0]))));
  }
}
