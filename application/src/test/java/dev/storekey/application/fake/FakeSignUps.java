package dev.storekey.application.fake;

import dev.storekey.application.port.SignUps;
import dev.storekey.domain.invite.SignUpCount;

final class FakeSignUps implements SignUps {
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
}
