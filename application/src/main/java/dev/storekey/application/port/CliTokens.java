package dev.storekey.application.port;

import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.TokenText;
import java.time.Instant;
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
   * Starts the token's overlap, as {@link CliToken#retiringAt} does; false if it is revoked or
   * gone.
   */
  boolean retire(TokenId id, Instant end);

  /** Adds to what the token was seen to use, as {@link CliToken#having} does, unless it is gone. */
  void observe(TokenId id, Observed more);

  /** Sets the last use if {@link CliToken#isLastUseStaleAt} still holds; false if it does not. */
  boolean recordUse(TokenId id, Instant now);

  /**
   * The tokens of the permit's account, in the order of {@link #positionOf}. For display: it may
   * lag.
   *
   * @param creator narrows the list to one person's
   */
  Page<CliToken> list(Permit permit, @Nullable UserId creator, PageRequest page);

  /** The token whose whole text this is, in whatever state. A mistyped one costs no look-up. */
  default Optional<CliToken> openedBy(Secret credential) {
    return TokenText.tryParse(credential)
        .flatMap(text -> find(text.id()).filter(token -> token.isOpenedBy(text)));
  }

  static Position positionOf(CliToken token) {
    return Position.newestFirst(token.createdAt(), token.id().value());
  }
}
