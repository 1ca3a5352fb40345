package dev.storekey.bootstrap.logging;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.legacy.LegacyMonitor;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.AccountId;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.EnumMap;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts legacy traffic, and logs what the operator should follow up. */
public final class LegacyMetrics implements LegacyMonitor {
  private static final Logger LOG = LoggerFactory.getLogger("dev.storekey.legacy");

  private final Map<LegacyMode, Counter> requests = new EnumMap<>(LegacyMode.class);
  private final Counter mismatches;

  public LegacyMetrics(MeterRegistry metrics) {
    for (LegacyMode mode : LegacyMode.values()) {
      requests.put(mode, metrics.counter("storekey.legacy.requests", "mode", mode.code()));
    }
    mismatches = metrics.counter("storekey.legacy.scope.mismatches");
  }

  @Override
  public void used(AccountId account, LegacyKey key, LegacyMode mode) {
    requireNonNull(requests.get(mode)).increment();
    if (mode != LegacyMode.ALLOW) {
      warn(
          account,
          key,
          mode == LegacyMode.WARN ? "A deprecated legacy key was used" : "A legacy key was denied");
    }
  }

  @Override
  public void readKeyWrote(AccountId account, LegacyKey key) {
    mismatches.increment();
    warn(account, key, "A legacy key with the scope read was used to write");
  }

  @Override
  public void globalModeSet(LegacyMode mode) {
    LOG.info("The global mode of legacy keys was set to {}", mode.code());
  }

  private static void warn(AccountId account, LegacyKey key, String message) {
    LOG.atWarn()
        .addKeyValue("account_id", account.value())
        .addKeyValue("key_id", key.id().value())
        .log(message);
  }
}
