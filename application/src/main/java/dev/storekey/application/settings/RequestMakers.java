package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.legacy.LegacyModes;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.token.TokenBacking;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Author;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.RatchetSettings;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.settings.Authors;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.Requester;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import java.time.Instant;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds who is behind a deploy request, and whether they could still make it. */
public final class RequestMakers {
  /** {@code person} is absent unless a member asked, themselves or with a token of their own. */
  public record Maker(String inWords, @Nullable Membership person, boolean stillMayAsk) {}

  private final Memberships memberships;
  private final CliTokens tokens;
  private final TokenBacking backing;
  private final ImportedKeys keys;
  private final LegacyModes modes;
  private final RatchetSettings ratchet;
  private final CurrentPolicy policy;

  public RequestMakers(
      Memberships memberships,
      CliTokens tokens,
      TokenBacking backing,
      ImportedKeys keys,
      LegacyModes modes,
      RatchetSettings ratchet,
      CurrentPolicy policy) {
    this.memberships = memberships;
    this.tokens = tokens;
    this.backing = backing;
    this.keys = keys;
    this.modes = modes;
    this.ratchet = ratchet;
    this.policy = policy;
  }

  /** A token's expiry and a sign-out end no request, since a CI job's token is soon over. */
  Maker of(DeployRequest request, Account account, Instant now) {
    Requester by = request.by();
    Predicate<Optional<Grant>> mayAsk =
        ceiling ->
            ceiling
                .map(account.removedShops()::takenFrom)
                .filter(
                    grant ->
                        grant.scopes().contains(SETTINGS_WRITE)
                            && grant.shops().contains(request.domain()))
                .isPresent();
    if (by.membership() != null) {
      Optional<Membership> member =
          memberships.heldBy(account.id(), new Holder(new UserId(by.id().id()), by.membership()));
      return new Maker(
          requireNonNullElse(by.display(), by.id().id()),
          member.orElse(null),
          mayAsk.test(
              member
                  .filter(found -> account.admits(found.user()))
                  .flatMap(policy.roles()::tryGrantOf)));
    }
    if (by.keyId() != null) {
      return new Maker(
          "Somebody with an API key", null, mayWrite(new LegacyKeyId(by.keyId()), account));
    }
    Optional<CliToken> token = tokenOf(by.id(), account);
    Membership person =
        token
            .filter(found -> found.person().isPresent())
            .flatMap(found -> memberships.heldBy(account.id(), found.holder()))
            .orElse(null);
    return new Maker(
        token
                .map(CliToken::app)
                .map(app -> "The app “" + by.display() + "” (" + app.host() + ")")
                .orElse("The token “" + by.display() + "”")
            + token.map(found -> whose(found, person)).orElse(""),
        person,
        mayAsk.test(
            token
                .filter(found -> !found.isRevokedAt(now))
                .flatMap(found -> backing.ceilingOf(found, account, now))));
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

  private Optional<CliToken> tokenOf(Author author, Account account) {
    return author instanceof ActorId id && id.type() == PrincipalType.CLI_TOKEN
        ? TokenId.tryParse(id.id())
            .flatMap(tokens::find)
            .filter(token -> token.systemAccountId().equals(account.systemId()))
        : Optional.empty();
  }

  /**
   * A key that was never imported is the Controller's, which cannot be asked about it by its id.
   */
  private boolean mayWrite(LegacyKeyId key, Account account) {
    return keys.find(key)
            .map(imported -> imported.key().scope().allows(SETTINGS_WRITE))
            .orElseGet(() -> !keys.wasRemoved(key))
        && ratchet.ratchet(modes.global(), modes.of(account.id())).mode() != LegacyMode.DENY;
  }

  private static String whose(CliToken token, @Nullable Membership person) {
    if (token.person().isEmpty()) {
      return token.trust() == null ? " of a service account" : " of a CI job";
    }
    return " of "
        + (person == null || person.email() == null
            ? token.holder().user().value()
            : person.email().value());
  }
}
