package dev.storekey.application.token;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.audit.Via;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.AppGrant;
import dev.storekey.domain.token.AppTokenText;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenText;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;

/** Revokes CLI tokens and apps' grants. Doing it twice is no error. */
public final class RevokeCliToken {

  private final CliTokens tokens;
  private final ListCliTokens list;
  private final Journal journal;
  private final InstantSource clock;
  private final AppTokenText.Key appKey;

  public RevokeCliToken(
      CliTokens tokens,
      ListCliTokens list,
      Journal journal,
      InstantSource clock,
      AppTokenText.Key appKey) {
    this.tokens = tokens;
    this.list = list;
    this.journal = journal;
    this.clock = clock;
    this.appKey = appKey;
  }

  public void revoke(SessionActor actor, String tokenId) {
    revokeAfter(actor, List.of(tokenId), () -> {});
  }

  /**
   * Makes a change, such as removing a member, and then revokes the tokens. They are looked up
   * first, so nothing changes if one is unknown or if the change is refused.
   */
  public void revokeAfter(SessionActor actor, List<String> tokenIds, Runnable change) {
    List<CliToken> found = tokenIds.stream().map(id -> list.one(actor, id)).toList();
    change.run();
    for (CliToken token : found) {
      revoke(
          token, AuditEvent.by(actor, Action.TOKEN_REVOKED, token.id().value(), clock.instant()));
    }
  }

  /** Whether the text has the form of a CLI token, or of an app's access or refresh token. */
  static boolean couldBeOurs(Secret text) {
    return TokenText.tryParse(text).isPresent() || AppTokenText.tryParse(text).isPresent();
  }

  /** Showing a token's whole text proves that it has leaked. False if nothing was revoked. */
  boolean revokeLeaked(Secret text) {
    CliToken token = withText(text).orElse(null);
    return token != null
        && revoke(
            token,
            AuditEvent.byLeakReport(token.grant().account(), token.id().value(), clock.instant()));
  }

  /** Revokes a token at the request of its own holder. */
  void surrendered(Secret text) {
    withText(text).ifPresent(token -> revokeAsItself(token, Action.TOKEN_REVOKED));
  }

  /**
   * Ends an app's grant whose code or refresh token was used again, since one of the users is a
   * thief.
   */
  public void reused(CliToken grant) {
    revokeAsItself(grant, Action.TOKEN_REUSED);
  }

  private void revokeAsItself(CliToken token, Action action) {
    revoke(
        token,
        AuditEvent.by(
            token.grant().account(),
            token.id().actorId(),
            action,
            token.id().value(),
            clock.instant()));
  }

  private boolean revoke(CliToken token, AuditEvent event) {
    AppGrant app = token.app();
    Via via =
        app == null
            ? null
            : token.id().actorId().equals(event.actor())
                ? Via.actingFor(app.client(), token.holder().user())
                : new Via(app.client().value(), null);
    return journal.recordIf(event.through(via), () -> tokens.revoke(token.id(), event.at()));
  }

  /** The token or the grant that this text is of, even if it is revoked or expired. */
  Optional<CliToken> withText(Secret text) {
    return TokenText.tryParse(text)
        .flatMap(given -> tokens.find(given.id()).filter(token -> token.isOpenedBy(given)))
        .or(
            () ->
                AppTokenText.tryParse(text)
                    .flatMap(
                        given ->
                            tokens.find(given.id()).filter(grant -> given.opens(grant, appKey))));
  }
}
