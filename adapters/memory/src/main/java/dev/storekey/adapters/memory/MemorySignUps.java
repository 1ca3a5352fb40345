package dev.storekey.adapters.memory;

import dev.storekey.application.port.signup.SignUps;
import dev.storekey.domain.invite.SignUpCount;
import dev.storekey.domain.shared.Email;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

final class MemorySignUps implements SignUps {
  private final Map<String, Map.Entry<Pass, Instant>> passes = new ConcurrentHashMap<>();
  private SignUpCount count = SignUpCount.NONE;

  @Override
  public synchronized SignUpCount count() {
    return count;
  }

  @Override
  public synchronized boolean advanceTo(SignUpCount next) {
    boolean follows = count.total() == next.total() - 1;
    count = follows ? next : count;
    return follows;
  }

  @Override
  public void putPass(Email email, Pass pass, Instant now, Instant expiresAt) {
    passes.put(email.fingerprint(), Map.entry(pass, expiresAt));
  }

  @Override
  public Optional<Pass> passOf(Email email, Instant now) {
    return Optional.ofNullable(passes.get(email.fingerprint()))
        .filter(kept -> now.isBefore(kept.getValue()))
        .map(Map.Entry::getKey);
  }
}
