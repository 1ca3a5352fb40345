package dev.storekey.bootstrap.settings;

import dev.storekey.network.CertificateFile;
import dev.storekey.network.Proxies;
import dev.storekey.network.UnusableSetting;
import java.security.Security;
import org.jspecify.annotations.Nullable;

/** The proxies and private CAs that every outgoing call uses. */
public record NetworkSettings(Proxies proxies, @Nullable CertificateFile certificates) {
  /** Cloud databases fail over by changing a name, which Java would remember for 30 seconds. */
  private static final String DNS_SECONDS = "5";

  public static NetworkSettings read(Variables variables) {
    try {
      return new NetworkSettings(
          new Proxies(variables.all()), CertificateFile.named(variables.all()).orElse(null));
    } catch (UnusableSetting e) {
      throw new StartupException(String.valueOf(e.getMessage()));
    }
  }

  /** Applies them to the whole process. Call it before the first outgoing call. */
  public void install() {
    if (Security.getProperty("networkaddress.cache.ttl") == null
        && System.getProperty("sun.net.inetaddr.ttl") == null) {
      Security.setProperty("networkaddress.cache.ttl", DNS_SECONDS);
    }
    proxies.install();
    if (certificates != null) {
      certificates.install();
    }
  }
}
