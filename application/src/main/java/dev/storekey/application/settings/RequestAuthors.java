package dev.storekey.application.settings;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Author;
import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.settings.Authors;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the people behind the credentials that made a change, or asked to deploy it. */
public final class RequestAuthors {
  private final Memberships memberships;
  private final CliTokens tokens;

  public RequestAuthors(Memberships memberships, CliTokens tokens) {
    this.memberships = memberships;
    this.tokens = tokens;
  }

  /**
   * Whether the caller made the request: as the same person, or with a token of the same service
   * account or CI trust.
   */
  boolean isMaker(Actor caller, DeployRequest request, Account account) {
    return principalBehind(caller.id(), account)
        .equals(principalBehind(request.by().id(), account));
  }

  /**
   * The person, if any, who did something as this author. {@code display} is the name that was
   * recorded for them.
   */
  Authors authorsBehind(Author author, @Nullable String display, Account account) {
    if (author instanceof ActorId id && id.type() == PrincipalType.CONSOLE_USER) {
      UserId person = new UserId(id.id());
      return authorsOf(person, account)
          .and(
              Authors.of(
                  person, Optional.ofNullable(display).flatMap(Email::tryParse).orElse(null)));
    }
    return tokenOf(author, account)
        .map(
            token ->
                token.person().map(person -> authorsOf(person, account)).orElse(Authors.NOBODY))
        .orElse(Authors.UNKNOWN);
  }

  /**
   * The person, and those who brought them in, up to an owner. Whoever can invite can invite a
   * second self.
   */
  private Authors authorsOf(UserId person, Account account) {
    Authors authors = Authors.of(person, memberships.addressOf(account.id(), person));
    Set<UserId> met = new HashSet<>(Set.of(person));
    Optional<Membership> inviter =
        memberships.find(account.id(), person).flatMap(member -> inviterOf(member, account));
    while (inviter.isPresent() && met.add(inviter.get().user())) {
      authors = authors.and(Authors.of(inviter.get().user(), inviter.get().email()));
      inviter = inviterOf(inviter.get(), account);
    }
    return authors;
  }

  private Optional<Membership> inviterOf(Membership member, Account account) {
    return Optional.ofNullable(member.tenure().invitedBy())
        .flatMap(inviter -> memberships.find(account.id(), inviter))
        .filter(inviter -> !inviter.isActiveOwner());
  }

  /**
   * The same text for a person and their own tokens, for a service account's tokens, and for a CI
   * trust's.
   */
  String principalBehind(ActorId id, Account account) {
    return tokenOf(id, account)
        .map(
            token ->
                token.trust() != null
                    ? "trust:" + token.trust().trustId()
                    : token
                        .person()
                        .map(person -> ActorId.of(person).value())
                        .orElse(token.holder().membership().value()))
        .orElse(id.value());
  }

  Optional<CliToken> tokenOf(Author author, Account account) {
    return author instanceof ActorId id && id.type() == PrincipalType.CLI_TOKEN
        ? TokenId.tryParse(id.id())
            .flatMap(tokens::find)
            .filter(token -> token.systemAccountId().equals(account.systemId()))
        : Optional.empty();
  }
}
