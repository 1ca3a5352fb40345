package dev.storekey.application.token;

import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;

import dev.storekey.application.authentication.TokenUsage;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Grantor;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.TokenStatus;
import dev.storekey.domain.token.Trust;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lists CLI tokens. An owner sees all of the account's tokens, and anyone else only their own. */
public final class ListCliTokens {
  private final CliTokens tokens;
  private final TokenUsage usage;
  private final TokenBacking backing;
  private final KnownAccounts accounts;
  private final InstantSource clock;

  /**
   * A token as it is now.
   *
   * @param allowsNow its grant, capped at its holder's present role and shops
   * @param stoppedByRule whether only the workspace's rules have made it expire, so that it would
   *     work again if they were relaxed
   */
  public record Listed(
      CliToken token, TokenStatus status, Grant allowsNow, boolean stoppedByRule) {}

  /** A CI job's token is kept for longer, but so many would bury the others. */
  private static final Duration JOBS_LISTED_FOR = Duration.ofDays(1);

  /**
   * The membership, service account or trust that a token depends on, and its app. Many tokens
   * share one.
   */
  private record Backer(
      MembershipId holder, Trust.@Nullable Binding trust, @Nullable ClientId app) {}

  public ListCliTokens(
      CliTokens tokens,
      TokenUsage usage,
      TokenBacking backing,
      KnownAccounts accounts,
      InstantSource clock) {
    this.tokens = tokens;
    this.usage = usage;
    this.backing = backing;
    this.accounts = accounts;
    this.clock = clock;
  }

  /** Newest first. */
  public Page<Listed> of(SessionActor actor, PageRequest page) {
    return visibleTo(actor, this::isListed, page);
  }

  /** The grants of apps that have not ended, newest first. */
  public Page<Listed> ofApps(SessionActor actor, PageRequest page) {
    Instant now = clock.instant();
    return visibleTo(actor, token -> token.app() != null && token.isLiveAt(now), page);
  }

  private Page<Listed> visibleTo(SessionActor actor, Predicate<CliToken> wanted, PageRequest page) {
    Permit permit = actor.require(TOKENS_MANAGE);
    UserId user = actor.login().user();
    return judged(
        page.filter(
            next -> tokens.list(permit, actor.isOwner() ? null : user, next),
            token -> wanted.test(token) && (actor.isOwner() || token.isOwnedBy(user)),
            CliTokens::positionOf),
        actor);
  }

  /** One service account's tokens, newest first. */
  public Page<Listed> of(SessionActor actor, ServiceAccountId service, PageRequest page) {
    return judged(tokens.listOf(actor.requireOwner(), service, page), actor);
  }

  /** All of the account's, newest first. */
  public Page<Listed> of(PlatformReader reader, Account account, PageRequest page) {
    return judged(
        page.filter(
            next -> tokens.ofAccount(account.systemId(), next),
            this::isListed,
            CliTokens::positionOf),
        account,
        UnaryOperator.identity());
  }

  private boolean isListed(CliToken token) {
    return token.trust() == null || !token.isExpiredAt(clock.instant().minus(JOBS_LISTED_FOR));
  }

  private Page<Listed> judged(Page<CliToken> page, SessionActor viewer) {
    return judged(
        page, accounts.get(viewer.tenant().accountId()), token -> token.seenWithin(viewer.grant()));
  }

  private Page<Listed> judged(
      Page<CliToken> page, Account account, UnaryOperator<CliToken> asSeen) {
    Instant now = clock.instant();
    Map<Backer, Optional<Grant>> known = new HashMap<>();
    Function<CliToken, Optional<Grant>> ceilings =
        token ->
            known.computeIfAbsent(
                new Backer(
                    token.holder().membership(),
                    token.trust(),
                    token.app() == null ? null : token.app().client()),
                backer -> backing.ceilingOf(token, account, now));
    return page.map(
        stored -> {
          TokenBacking.Judged judged = backing.judge(stored, account, now, ceilings);
          CliToken seen = asSeen.apply(judged.token());
          return new Listed(
              seen,
              judged.status(),
              seen.grant().cappedAt(judged.allows()),
              judged.status() == TokenStatus.EXPIRED && !stored.isExpiredAt(now));
        });
  }

  /** On whose authority this person replaces a token that they manage. */
  Grantor grantorOfSuccessor(SessionActor actor, CliToken token) {
    return backing.grantorOfSuccessor(token, actor, accounts.get(token.grant().account()));
  }

  /** One token, including the uses that this node has not written to the store yet. */
  public CliToken one(SessionActor actor, String tokenId) {
    actor.require(TOKENS_MANAGE);
    return TokenId.tryParse(tokenId)
        .flatMap(usage::find)
        .filter(found -> found.isManagedBy(actor))
        .map(
            found ->
                found
                    .without(accounts.get(found.grant().account()).removedShops())
                    .seenWithin(actor.grant()))
        .orElseThrow(
            () -> Reason.NOT_FOUND.because("You have no token with that id in this workspace."));
  }
}
