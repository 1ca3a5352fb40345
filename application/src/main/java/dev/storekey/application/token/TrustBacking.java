package dev.storekey.application.token;

import dev.storekey.application.membership.Memberships;
import dev.storekey.domain.account.MirrorAge;
import dev.storekey.domain.token.Trust;
import java.time.Instant;

/** Tells whether a trust's holder lets it work at present. */
record TrustBacking(Memberships memberships, MirrorAge mirrorAge) {
  boolean holds(Trust trust, Instant now) {
    return memberships.backerOf(trust).filter(owner -> mirrorAge.isFresh(owner, now)).isPresent();
  }
}
