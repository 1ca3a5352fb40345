package dev.storekey.application.port.token;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.AppGrant;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.TokenUse;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The CLI tokens. */
public interface CliTokens {

  /** Adds the token; false if its id is taken. */
  boolean add(CliToken token);

  Optional<CliToken> find(TokenId id);

  /** Revokes the token for good; false if it was already revoked or is gone. */
  boolean revoke(TokenId id, Instant now);

  /**
   * Sets when a rotated token stops working, as {@link CliToken#retiringAt} does; false if the
   * token is revoked or does not exist.
   */
  boolean retire(TokenId id, Instant end);

  /**
   * Stores a refresh of an app's grant; false if the grant is revoked, is gone, or is no longer at
   * the generation that was {@code seen}.
   */
  boolean refresh(TokenId id, AppGrant seen, AppGrant next);

  /** Records each use as {@link CliToken#after} does, unless its token is gone. */
  void recordUses(Map<TokenId, TokenUse> uses);

  /**
   * The tokens of the permit's account, in the order of {@link #positionOf}. The list may miss
   * recent writes, so it is for display only.
   *
   * @param creator if not null, only the tokens that this person made are listed, a service
   *     account's among them
   */
  Page<CliToken> list(Permit permit, @Nullable UserId creator, PageRequest page);

  /** A page of all of an account's tokens, for an export. It may miss recent writes. */
  Page<CliToken> ofAccount(SystemAccountId account, PageRequest page);

  /** A page of one service account's tokens. It may miss recent writes. */
  Page<CliToken> listOf(Permit permit, ServiceAccountId service, PageRequest page);

  static Position positionOf(CliToken token) {
    return Position.newestFirst(token.createdAt(), token.id().value());
  }
}
