package dev.storekey.application.port.store;

import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.ShopProfile;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.WebhookBacklog;
import dev.storekey.domain.invite.SignUpCount;
import dev.storekey.domain.legacy.AccountModes;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Records that pair a value of the domain with the key that it is stored under, or that the domain
 * has no type for.
 */
public final class Stored {
  private Stored() {}

  /**
   * A record that only {@link Dumps#restore} can load. The ordinary ports would alter it, or are
   * unsafe to repeat.
   */
  public sealed interface Raw {}

  /** {@code movedAt} is when it was last moved to another cell, or the epoch. */
  public record AccountState(Account account, Instant movedAt) {}

  public record Member(AccountId account, UserId user, MembershipState state) implements Raw {
    public MembershipStates.Expiring asExpiring() {
      return new MembershipStates.Expiring(account, user, state);
    }
  }

  public record DirectoryAnswer(UserId user, MembershipStates.Answer answer) {}

  public record RoleOf(AccountId account, CustomRole role) {}

  /** A domain that has been registered. Its last owner is null if that was never recorded. */
  public record KnownDomain(ShopDomain domain, @Nullable SystemAccountId lastOwner)
      implements Raw {}

  public record Profile(ShopId shop, ShopProfile profile) {}

  public record SpentJob(String fingerprint, Instant expiresAt) {}

  public record RemovedKey(LegacyKeyId key, SystemAccountId owner) implements Raw {}

  public record GlobalMode(LegacyMode mode) {}

  public record Modes(AccountId account, AccountModes modes) implements Raw {}

  public record KeyUse(LegacyUse use) implements Raw {}

  public record TrailEntry(AccountId account, AuditEntry entry) {}

  public record SignUpTotal(SignUpCount count) implements Raw {}

  /** {@code fingerprint} is that of the address, and {@code invite} is null for a code's pass. */
  public record SignUpPass(String fingerprint, @Nullable String invite, Instant expiresAt)
      implements Raw {}

  public record ExpiringValue(String key, String value, Instant expiresAt) {}

  public record Backlog(WebhookBacklog backlog) implements Raw {}

  public record KeyEpoch(long epoch) {}
}
