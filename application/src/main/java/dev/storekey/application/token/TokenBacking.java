package dev.storekey.application.token;

import dev.storekey.application.authentication.AppStanding;
import dev.storekey.application.membership.KnownServiceAccounts;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.token.Trusts;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.token.AppGrant;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Grantor;
import dev.storekey.domain.token.Rotation;
import dev.storekey.domain.token.TokenStatus;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds what the membership, trust or service account that a token depends on allows at present.
 */
public record TokenBacking(
    Memberships memberships,
    Trusts trusts,
    KnownServiceAccounts services,
    CurrentPolicy policy,
    MirrorAge mirrorAge,
    AppStanding apps) {
  /**
   * A token as it is now.
   *
   * @param token less the removed shops, and under the workspace's rules
   * @param allows its grant, capped at what it depends on
   */
  public record Judged(CliToken token, TokenStatus status, Grant allows) {}

  /** The most that the token may do; empty if what it depends on is gone, or has no rights. */
  public Optional<Grant> ceilingOf(CliToken token, Account account, Instant now) {
    if (token.holder().serviceAccount().isPresent()) {
      return services.behind(token).flatMap(policy.roles()::tryGrantOf);
    }

    AppGrant app = token.app();
    Trust.Binding binding = token.trust();
    Optional<Membership> holder =
        binding == null
            ? memberships
                .heldBy(account.id(), token.holder())
                .filter(member -> account.admits(member.user()))
            : trusts
                .find(account.id(), binding.trustId())
                .filter(binding::isTo)
                .flatMap(memberships::backerOf);
    return holder
        .filter(member -> mirrorAge.isFresh(member, now))
        .flatMap(policy.roles()::tryGrantOf)
        .flatMap(
            most ->
                app == null
                    ? Optional.of(most)
                    : Refusal.orEmpty(() -> apps.cap(most, app.client(), account.rules())));
  }

  /** A stored token, as it is now. */
  public Judged judge(CliToken stored, Account account, Instant now) {
    return judge(stored, account, now, token -> ceilingOf(token, account, now));
  }

  /** {@code ceilings} gives what {@link #ceilingOf} does, perhaps from memory. */
  Judged judge(
      CliToken stored, Account account, Instant now, Function<CliToken, Optional<Grant>> ceilings) {
    CliToken token = stored.without(account.removedShops()).under(account.rules());
    Optional<Grant> ceiling = ceilings.apply(token);
    return new Judged(
        token,
        TokenStatus.under(
            ceiling.filter(any -> policy.scopes().knowsAllOf(token.grant())), token, now),
        ceiling.map(token.grant()::cappedAt).orElse(token.grant()));
  }

  /** On whose authority this person replaces a token that they manage. */
  Grantor grantorOfSuccessor(CliToken token, SessionActor actor, Account account) {
    if (!token.isReplaceableBy(actor.login().user())) {
      throw Reason.NOT_FOUND.because(
          "You created no token with that id. Only its creator can rotate one; an owner can revoke it.");
    }
    return token.holder().serviceAccount().isPresent()
        ? Grantor.of(
            actor,
            services.behind(token).orElseThrow(Rotation::notLive).without(account.removedShops()),
            policy.roles())
        : Grantor.of(actor);
  }
}
