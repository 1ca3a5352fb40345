package dev.storekey.domain.token;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A CLI token as it is stored: everything but its secret.
 *
 * @param trust present for a CI job's token
 * @param retiresAt the end of the overlap, once it has been rotated
 */
public record CliToken(
    TokenId id,
    SecretHash secretHash,
    String name,
    SystemAccountId systemAccountId,
    CellId cellId,
    Grant grant,
    Holder holder,
    Trust.@Nullable Binding trust,
    Instant createdAt,
    Instant expiresAt,
    @Nullable Instant retiresAt,
    @Nullable Instant revokedAt,
    @Nullable Instant lastUsedAt,
    Observed observed) {
  /** How exact {@code lastUsedAt} is. Any finer, and checking a token would be a write. */
  public static final Duration LAST_USE_RESOLUTION = Duration.ofHours(1);

  public static CliToken mint(Tenant tenant, TokenTerms terms, TokenText text, Instant now) {
    return new CliToken(
        text.id(),
        text.secret().hash(),
        terms.name(),
        tenant.systemAccountId(),
        tenant.cellId(),
        terms.grant(),
        terms.holder(),
        terms.trust(),
        now,
        now.plus(terms.lifetime()),
        null,
        null,
        null,
        Observed.NOTHING);
  }

  public boolean isOpenedBy(TokenText presented) {
    return secretHash.matches(presented.secret());
  }

  public void requireLiveAt(Instant now) {
    if (isRevokedAt(now)) {
      throw Reason.CREDENTIAL_REVOKED.because(
          revokedAt != null
              ? "This token was revoked. Create a new one."
              : "This token was rotated. Use the one that replaced it.");
    }
    if (isExpiredAt(now)) {
      throw Reason.CREDENTIAL_EXPIRED.because("This token has expired. Create a new one.");
    }
  }

  /** A revocation is not compared with the time, since nodes' clocks differ. */
  public boolean isRevokedAt(Instant now) {
    return revokedAt != null || (retiresAt != null && !now.isBefore(retiresAt));
  }

  public boolean isExpiredAt(Instant now) {
    return !now.isBefore(expiresAt);
  }

  /** When it stops, if nobody revokes it first. */
  public Instant endsAt() {
    return retiresAt != null && retiresAt.isBefore(expiresAt) ? retiresAt : expiresAt;
  }

  public Duration lifetime() {
    return Duration.between(createdAt, expiresAt);
  }

  /** Whether a use at this time would be news. */
  public boolean isLastUseStaleAt(Instant now) {
    return lastUsedAt == null || !now.isBefore(lastUsedAt.plus(LAST_USE_RESOLUTION));
  }

  /** Owners look after all of their account's tokens, and others after their own. */
  public boolean isManagedBy(SessionActor actor) {
    return grant.account().equals(actor.tenant().accountId())
        && (actor.login().owner() || holder.user().equals(actor.login().user()));
  }

  public CliToken revokedAt(Instant now) {
    return with(retiresAt, now, lastUsedAt, observed);
  }

  /** An overlap can be cut short, and never drawn out. */
  public CliToken retiringAt(Instant end) {
    return with(
        retiresAt != null && retiresAt.isBefore(end) ? retiresAt : end,
        revokedAt,
        lastUsedAt,
        observed);
  }

  public CliToken usedAt(Instant now) {
    return with(retiresAt, revokedAt, now, observed);
  }

  public CliToken having(Observed more) {
    return with(retiresAt, revokedAt, lastUsedAt, observed.plus(more));
  }

  private CliToken with(
      @Nullable Instant retires, @Nullable Instant revoked, @Nullable Instant used, Observed seen) {
    return new CliToken(
        id,
        secretHash,
        name,
        systemAccountId,
        cellId,
        grant,
        holder,
        trust,
        createdAt,
        expiresAt,
        retires,
        revoked,
        used,
        seen);
  }
}
