package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.legacy.ImportedKeys;
import dev.storekey.application.port.legacy.LegacyModes;
import dev.storekey.application.token.TokenBacking;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.RatchetSettings;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.Requester;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Names the maker of a deploy request, and finds whether they could still make it. */
public final class RequestMakers {
  /** {@code person} is absent unless a member asked, themselves or with a token of their own. */
  public record Maker(String inWords, @Nullable Membership person, boolean stillMayAsk) {}

  private final Memberships memberships;
  private final TokenBacking backing;
  private final ImportedKeys keys;
  private final LegacyModes modes;
  private final RatchetSettings ratchet;
  private final CurrentPolicy policy;
  private final RequestAuthors authors;

  public RequestMakers(
      Memberships memberships,
      TokenBacking backing,
      ImportedKeys keys,
      LegacyModes modes,
      RatchetSettings ratchet,
      CurrentPolicy policy,
      RequestAuthors authors) {
    this.memberships = memberships;
    this.backing = backing;
    this.keys = keys;
    this.modes = modes;
    this.ratchet = ratchet;
    this.policy = policy;
    this.authors = authors;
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
    Optional<CliToken> token = authors.tokenOf(by.id(), account);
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
