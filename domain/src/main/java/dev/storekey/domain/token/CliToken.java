package dev.storekey.domain.token;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.SystemAccountId;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A CLI token as it is stored: everything but its secret. */
public record CliToken(
    TokenId id,
    SecretHash secretHash,
    String name,
    SystemAccountId systemAccountId,
    CellId cellId,
    Grant grant,
    Holder holder,
    Instant createdAt,
    Instant expiresAt,
    @Nullable Instant revokedAt,
    @Nullable Instant lastUsedAt) {

  /** How exact {@code lastUsedAt} is. Any finer, and checking a token would be a write. */
  public static final Duration LAST_USE_RESOLUTION = Duration.ofHours(1);

  /** Takes a {@link SessionActor}, because nothing else may make a credential. */
  public static CliToken mint(
      SessionActor creator, TokenRequest request, TokenText text, Instant now) {
    return new CliToken(
        text.id(),
        text.secret().hash(),
        request.name(),
        creator.tenant().systemAccountId(),
        creator.tenant().cellId(),
        request.grantFrom(creator.grant()),
        new Holder(creator.login().user(), creator.login().membership()),
        now,
        now.plus(request.lifetime()),
        null,
        null);
  }

  public boolean isOpenedBy(TokenText presented) {
    return secretHash.matches(presented.secret());
  }

  public void requireLiveAt(Instant now) {
    if (revokedAt != null) {
      throw Reason.CREDENTIAL_REVOKED.because("This token was revoked. Create a new one.");
    }
    if (isExpiredAt(now)) {
      throw Reason.CREDENTIAL_EXPIRED.because("This token has expired. Create a new one.");
    }
  }

  public boolean isExpiredAt(Instant now) {
    return !now.isBefore(expiresAt);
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
    return new CliToken(
        id,
        secretHash,
        name,
        systemAccountId,
        cellId,
        grant,
        holder,
        createdAt,
        expiresAt,
        now,
        lastUsedAt);
  }

  public CliToken usedAt(Instant now) {
    return new CliToken(
        id,
        secretHash,
        name,
        systemAccountId,
        cellId,
        grant,
        holder,
        createdAt,
        expiresAt,
        revokedAt,
        now);
  }
}
