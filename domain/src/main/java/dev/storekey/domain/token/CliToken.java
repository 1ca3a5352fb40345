package dev.storekey.domain.token;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.RemovedShops;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.shared.UserId;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A CLI token as it is stored: everything but its secret.
 *
 * @param trust present for a CI job's token
 * @param retiresAt when the token stops working because it was rotated; null if it has not been
 * @param app present for an app's grant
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
    Observed observed,
    @Nullable AppGrant app) {
  /** The precision of {@code lastUsedAt}: coarse, so that checking a token rarely needs a write. */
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
        Observed.NOTHING,
        null);
  }

  /** This token as an app's grant, or with its grant brought up to date. */
  public CliToken heldBy(AppGrant held) {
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
        retiresAt,
        revokedAt,
        lastUsedAt,
        observed,
        held);
  }

  public boolean isOpenedBy(TokenText presented) {
    return app == null && secretHash.matches(presented.secret());
  }

  public void requireLiveAt(Instant now) {
    if (app != null && (isRevokedAt(now) || isExpiredAt(now))) {
      throw (isRevokedAt(now) ? Reason.CREDENTIAL_REVOKED : Reason.CREDENTIAL_EXPIRED)
          .because("This app's access has ended. Connect it again.");
    }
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

  /** Refuses a token that is older than its workspace's rules now allow. */
  public void requireAllowedBy(WorkspaceRules rules, Instant now) {
    if (under(rules).isExpiredAt(now)) {
      throw Reason.CREDENTIAL_EXPIRED.because(
          "This token is older than the "
              + rules.maxTokenDays()
              + " days that its workspace allows. Create a new one.");
    }
  }

  /**
   * This token, expiring no later than the rules allow. What is stored keeps its own expiry, in
   * case they are relaxed.
   */
  public CliToken under(WorkspaceRules rules) {
    Instant latest = createdAt.plus(rules.longestToken());
    return expiresAt.isAfter(latest)
        ? new CliToken(
            id,
            secretHash,
            name,
            systemAccountId,
            cellId,
            grant,
            holder,
            trust,
            createdAt,
            latest,
            retiresAt,
            revokedAt,
            lastUsedAt,
            observed,
            app)
        : this;
  }

  /** The person whose own token it is; empty for a service account's or a CI job's. */
  public Optional<UserId> person() {
    return Optional.of(holder.user()).filter(user -> trust == null && isOwnedBy(user));
  }

  /** A revoked token counts as revoked whatever {@code now} is, since nodes' clocks differ. */
  public boolean isRevokedAt(Instant now) {
    return revokedAt != null || (retiresAt != null && !now.isBefore(retiresAt));
  }

  public boolean isExpiredAt(Instant now) {
    return !now.isBefore(lapsesAt());
  }

  public boolean isLiveAt(Instant now) {
    return !isRevokedAt(now) && !isExpiredAt(now);
  }

  /** When the token stops working, unless it is revoked first. */
  public Instant endsAt() {
    return retiresAt != null && retiresAt.isBefore(expiresAt) ? retiresAt : lapsesAt();
  }

  /** An app's grant expires early if it goes unused. */
  private Instant lapsesAt() {
    return app != null && app.idleAt().isBefore(expiresAt) ? app.idleAt() : expiresAt;
  }

  public Duration lifetime() {
    return Duration.between(createdAt, expiresAt);
  }

  /** Whether {@code lastUsedAt} is unset, or old enough that a use now should update it. */
  public boolean isLastUseStaleAt(Instant now) {
    return lastUsedAt == null || !now.isBefore(lastUsedAt.plus(LAST_USE_RESOLUTION));
  }

  /** An owner may manage all of the account's tokens, and anyone else only their own. */
  public boolean isManagedBy(SessionActor actor) {
    return grant.account().equals(actor.tenant().accountId())
        && (actor.login().owner() || isOwnedBy(actor.login().user()));
  }

  /** Of those who manage it: its creator may replace it, and anybody a service account's. */
  public boolean isReplaceableBy(UserId manager) {
    return isOwnedBy(manager) || holder.serviceAccount().isPresent();
  }

  /** A description for the audit trail: its id, and its service account if it has one. */
  public String describe() {
    return id.value()
        + holder.serviceAccount().map(service -> " for " + service.value()).orElse("");
  }

  /** Whether it is this person's own, rather than another's or a service account's. */
  public boolean isOwnedBy(UserId person) {
    return holder.user().equals(person) && holder.serviceAccount().isEmpty();
  }

  /** This token as somebody with this grant may see it: with no other shop's name. */
  public CliToken seenWithin(Grant viewers) {
    ShopSet visible = viewers.shops();
    return with(
        grant.cappedAt(visible), retiresAt, revokedAt, lastUsedAt, observed.within(visible));
  }

  /** This token, less the shops that its account has removed. */
  public CliToken without(RemovedShops removed) {
    return seenWithin(removed.takenFrom(grant));
  }

  CliToken cappedAt(Set<Scope> scopes) {
    return with(grant.cappedAt(scopes), retiresAt, revokedAt, lastUsedAt, observed);
  }

  public CliToken revokedAt(Instant now) {
    return with(grant, retiresAt, now, lastUsedAt, observed);
  }

  /** Sets when this rotated token stops working. An earlier time that is already set is kept. */
  public CliToken retiringAt(Instant end) {
    return with(
        grant,
        retiresAt != null && retiresAt.isBefore(end) ? retiresAt : end,
        revokedAt,
        lastUsedAt,
        observed);
  }

  /** This token with the use recorded. Its last use moves only if it is stale by then. */
  public CliToken after(TokenUse use) {
    Instant at = use.at();
    return with(
        grant,
        retiresAt,
        revokedAt,
        at != null && isLastUseStaleAt(at) ? at : lastUsedAt,
        observed.plus(use.observed()));
  }

  private CliToken with(
      Grant allowed,
      @Nullable Instant retires,
      @Nullable Instant revoked,
      @Nullable Instant used,
      Observed seen) {
    return new CliToken(
        id,
        secretHash,
        name,
        systemAccountId,
        cellId,
        allowed,
        holder,
        trust,
        createdAt,
        expiresAt,
        retires,
        revoked,
        used,
        seen,
        app);
  }
}
