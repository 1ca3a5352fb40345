package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.keys.DataKeys;
import dev.storekey.adapters.keys.Es256;
import dev.storekey.adapters.keys.KeyFile;
import dev.storekey.adapters.keys.LiveKeys;
import dev.storekey.application.port.SessionJwts;
import dev.storekey.application.port.Vault;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.Variables;
import dev.storekey.domain.audit.ChainKey;
import dev.storekey.domain.session.RefreshCookie;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Map;

/** What the server makes of a key ring, made by the server's own wiring. */
public record RingParts(
    LiveKeys keys, SessionJwts jwts, Vault vault, ChainKey chainKey, RefreshCookie.Key cookieKey) {

  public static RingParts of(Path keyFile, InstantSource clock) {
    CoreBeans beans = new CoreBeans();
    LiveKeys keys = new LiveKeys(new KeyFile(keyFile), Es256.jdk(), clock);
    DataKeys dataKeys = beans.dataKeys(keys);
    Settings defaults = Settings.read(new Variables(Map.of()), /* devCommand= */ true);
    return new RingParts(
        keys,
        beans.sessionJwts(keys, defaults),
        dataKeys,
        beans.chainKey(dataKeys),
        beans.refreshKey(dataKeys));
  }
}
