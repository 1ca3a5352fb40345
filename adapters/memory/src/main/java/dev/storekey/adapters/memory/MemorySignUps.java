package dev.storekey.adapters.memory;

import dev.storekey.application.port.signup.SignUps;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.invite.SignUpCount;
import dev.storekey.domain.shared.Email;
import java.time.Instant;
import java.util.Optional;

record MemorySignUps(
    Table<String, Stored.SignUpTotal> counts, Table<String, Stored.SignUpPass> passes)
    implements SignUps {
  private static final String ONLY = "";

  @Override
  public SignUpCount count() {
    return counts.find(ONLY).map(Stored.SignUpTotal::count).orElse(SignUpCount.NONE);
  }

  @Override
  public synchronized boolean advanceTo(SignUpCount next) {
    boolean follows = count().total() == next.total() - 1;
    if (follows) {
      restore(new Stored.SignUpTotal(next));
    }
    return follows;
  }

  @Override
  public void putPass(Email email, Pass pass, Instant now, Instant expiresAt) {
    restore(new Stored.SignUpPass(email.fingerprint(), pass.invite(), expiresAt));
  }

  @Override
  public Optional<Pass> passOf(Email email, Instant now) {
    return passes
        .find(email.fingerprint())
        .filter(stored -> now.isBefore(stored.expiresAt()))
        .map(stored -> new Pass(stored.invite()));
  }

  void restore(Stored.SignUpTotal count) {
    counts.put(ONLY, count);
  }

  void restore(Stored.SignUpPass pass) {
    passes.put(pass.fingerprint(), pass);
  }
}
