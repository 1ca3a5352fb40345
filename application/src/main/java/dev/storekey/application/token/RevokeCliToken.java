package dev.storekey.application.token;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.TokenText;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;

/** Revokes CLI tokens. Doing it twice is no error. */
public final class RevokeCliToken {

  private final CliTokens tokens;
  private final ListCliTokens list;
  private final Journal journal;
  private final InstantSource clock;

  public RevokeCliToken(
      CliTokens tokens, ListCliTokens list, Journal journal, InstantSource clock) {
    this.tokens = tokens;
    this.list = list;
    this.journal = journal;
    this.clock = clock;
  }

  public void revoke(SessionActor actor, String tokenId) {
    revokeAfter(actor, List.of(tokenId), () -> {});
  }

  /**
   * Makes a change, such as removing a member, and then revokes the tokens. They are looked up
   * first, so nothing changes if one is unknown or if the change is refused.
   */
  public void revokeAfter(SessionActor actor, List<String> tokenIds, Runnable change) {
    List<TokenId> ids = tokenIds.stream().map(id -> list.one(actor, id).id()).toList();
    change.run();
    for (TokenId id : ids) {
      revoke(id, AuditEvent.by(actor, Action.TOKEN_REVOKED, id.value(), clock.instant()));
    }
  }

  /** The token in a reported text, which may have space around it. */
  static Optional<TokenText> tokenIn(Secret found) {
    return TokenText.tryParse(new Secret(found.reveal().strip()));
  }

  /** Showing a token's whole text proves that it has leaked. False if nothing was revoked. */
  boolean revokeLeaked(TokenText text) {
    CliToken token = withText(text).orElse(null);
    return token != null
        && revoke(
            token.id(),
            AuditEvent.byLeakReport(token.grant().account(), token.id().value(), clock.instant()));
  }

  /** Revokes a token at the request of its own holder. */
  void surrendered(Secret text) {
    TokenText.tryParse(text)
        .flatMap(this::withText)
        .ifPresent(
            token ->
                revoke(
                    token.id(),
                    AuditEvent.by(
                        token.grant().account(),
                        token.id().actorId(),
                        Action.TOKEN_REVOKED,
                        token.id().value(),
                        clock.instant())));
  }

  private boolean revoke(TokenId id, AuditEvent event) {
    return journal.recordIf(event, () -> tokens.revoke(id, event.at()));
  }

  /** The token that has this text, even if it is revoked or expired. */
  Optional<CliToken> withText(TokenText text) {
    return tokens.find(text.id()).filter(token -> token.isOpenedBy(text));
  }
}
