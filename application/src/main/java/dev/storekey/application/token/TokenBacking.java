package dev.storekey.application.token;

import dev.storekey.application.port.Memberships;
import dev.storekey.application.port.Trusts;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Trust;
import java.time.Instant;
import java.util.Optional;

/** Tells whether the membership or trust that a token depends on lets it work at present. */
final class TokenBacking {
  private final Memberships memberships;
  private final Trusts trusts;
  private final MirrorAge mirrorAge;

  TokenBacking(Memberships memberships, Trusts trusts, MirrorAge mirrorAge) {
    this.memberships = memberships;
    this.trusts = trusts;
    this.mirrorAge = mirrorAge;
  }

  boolean holds(Trust trust, Instant now) {
    return backs(memberships.backerOf(trust), now);
  }

  boolean holds(CliToken token, Instant now) {
    AccountId account = token.grant().account();
    Trust.Binding binding = token.trust();
    return binding == null
        ? backs(memberships.heldBy(account, token.holder()), now)
        : trusts.behind(account, binding).filter(trust -> holds(trust, now)).isPresent();
  }

  private boolean backs(Optional<Membership> holder, Instant now) {
    return holder
        .filter(member -> member.grantsAccess() && mirrorAge.isFresh(member, now))
        .isPresent();
  }
}
