package dev.storekey.testing.fake;

import dev.storekey.application.port.legacy.LegacyMonitor;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps a word for each thing that it is told. */
public final class FakeLegacyMonitor implements LegacyMonitor {
  public volatile LegacyMode globalMode;
  public final List<String> heard = new CopyOnWriteArrayList<>();

  @Override
  public void used(AccountId account, LegacyKey key, LegacyMode mode) {
    heard.add(mode.code());
  }

  @Override
  public void readKeyWrote(AccountId account, LegacyKey key) {
    heard.add("mismatch");
  }

  @Override
  public void globalModeSet(LegacyMode mode) {
    globalMode = mode;
  }
}
