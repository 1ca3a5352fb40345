package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.keys.DataKeys;
import dev.storekey.adapters.keys.Es256;
import dev.storekey.adapters.keys.KeyFile;
import dev.storekey.adapters.keys.LiveKeys;
import dev.storekey.application.port.common.Vault;
import dev.storekey.application.port.session.SessionJwts;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.Variables;
import dev.storekey.domain.audit.ChainKey;
import dev.storekey.domain.session.RefreshCookie;
import dev.storekey.domain.token.AppTokenText;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Map;

/** What the server makes of a key ring, made by the server's own wiring. */
public record DerivedKeys(
    LiveKeys keys,
    SessionJwts jwts,
    Vault vault,
    ChainKey chainKey,
    RefreshCookie.Key cookieKey,
    AppTokenText.Key appKey) {

  public static DerivedKeys of(Path keyFile, InstantSource clock) {
    SessionFactory sessions = new SessionFactory();
    LiveKeys keys = new LiveKeys(new KeyFile(keyFile), Es256.jdk(), clock);
    DataKeys dataKeys = new KeyFactory().dataKeys(keys);
    Settings defaults = Settings.read(new Variables(Map.of()), /* devCommand= */ true);
    return new DerivedKeys(
        keys,
        sessions.sessionJwts(keys, defaults),
        dataKeys,
        new AuditFactory().chainKey(dataKeys),
        sessions.refreshKey(dataKeys),
        new AppFactory().key(dataKeys));
  }
}
