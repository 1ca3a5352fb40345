package dev.storekey.application.token;

import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static java.util.stream.Collectors.toSet;

import dev.storekey.application.port.CliTokens;
import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.Page;
import dev.storekey.application.port.PageRequest;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenStatus;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Set;

/** Lists CLI tokens, newest first: the account's for an owner, and their own for anyone else. */
public final class ListCliTokens {
  private final CliTokens tokens;
  private final Memberships memberships;
  private final InstantSource clock;

  public record Listed(CliToken token, TokenStatus status) {}

  public ListCliTokens(CliTokens tokens, Memberships memberships, InstantSource clock) {
    this.tokens = tokens;
    this.memberships = memberships;
    this.clock = clock;
  }

  public Page<Listed> of(SessionActor actor, PageRequest page) {
    Permit permit = actor.require(TOKENS_MANAGE);
    Instant now = clock.instant();
    Page<CliToken> found =
        tokens.list(permit, actor.login().owner() ? null : actor.login().user(), page);
    Set<Holder> members =
        found.items().stream()
            .map(CliToken::holder)
            .distinct()
            .filter(holder -> memberships.heldBy(permit.tenant().accountId(), holder).isPresent())
            .collect(toSet());
    return found.map(
        token -> new Listed(token, TokenStatus.of(token, members.contains(token.holder()), now)));
  }
}
