package dev.storekey.application.token;

import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;

import dev.storekey.application.port.CliTokens;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.Page;
import dev.storekey.application.port.PageRequest;
import dev.storekey.application.port.TokenUsage;
import dev.storekey.application.port.Trusts;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.TokenStatus;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lists CLI tokens. An owner sees all of the account's tokens, and anyone else only their own. */
public final class ListCliTokens {
  private final CliTokens tokens;
  private final TokenUsage usage;
  private final TokenBacking backing;
  private final Predicate<Grant> scopesExist;
  private final InstantSource clock;

  public record Listed(CliToken token, TokenStatus status) {}

  /** The membership, or the trust, that a token depends on. Many tokens share one. */
  private record Backer(Holder holder, Trust.@Nullable Binding trust) {}

  /** Judges a token by its creator's membership alone. Prefer the other constructor. */
  public ListCliTokens(
      CliTokens tokens,
      TokenUsage usage,
      Memberships memberships,
      Trusts trusts,
      InstantSource clock) {
    this(tokens, usage, memberships, trusts, MirrorAge.UNLIMITED, grant -> true, clock);
  }

  public ListCliTokens(
      CliTokens tokens,
      TokenUsage usage,
      Memberships memberships,
      Trusts trusts,
      MirrorAge mirrorAge,
      ScopeRegistry registry,
      InstantSource clock) {
    this(tokens, usage, memberships, trusts, mirrorAge, registry::knowsAllOf, clock);
  }

  private ListCliTokens(
      CliTokens tokens,
      TokenUsage usage,
      Memberships memberships,
      Trusts trusts,
      MirrorAge mirrorAge,
      Predicate<Grant> scopesExist,
      InstantSource clock) {
    this.tokens = tokens;
    this.usage = usage;
    this.backing = new TokenBacking(memberships, trusts, mirrorAge);
    this.scopesExist = scopesExist;
    this.clock = clock;
  }

  /** Newest first. */
  public Page<Listed> of(SessionActor actor, PageRequest page) {
    Permit permit = actor.require(TOKENS_MANAGE);
    Instant now = clock.instant();
    Map<Backer, Boolean> backed = new HashMap<>();
    return tokens
        .list(permit, actor.login().owner() ? null : actor.login().user(), page)
        .map(
            token -> {
              boolean holds =
                  scopesExist.test(token.grant())
                      && backed.computeIfAbsent(
                          new Backer(token.holder(), token.trust()),
                          backer -> backing.holds(token, now));
              return new Listed(token, TokenStatus.of(token, holds, now));
            });
  }

  /** One token, including the uses that this node has not written to the store yet. */
  public CliToken one(SessionActor actor, String tokenId) {
    actor.require(TOKENS_MANAGE);
    return TokenId.tryParse(tokenId)
        .flatMap(usage::find)
        .filter(found -> found.isManagedBy(actor))
        .orElseThrow(
            () -> Reason.NOT_FOUND.because("You have no token with that id in this account."));
  }
}
