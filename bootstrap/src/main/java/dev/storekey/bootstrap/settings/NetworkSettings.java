package dev.storekey.bootstrap.settings;

import dev.storekey.network.CertificateFile;
import dev.storekey.network.Proxies;
import dev.storekey.network.UnusableSetting;
import java.security.Security;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The proxies and private CAs that every outgoing call uses.
 *
 * @param problems a sentence on each variable that is ignored. They do not stop the server, since a
 *     host sets them for all of its programs.
 */
public record NetworkSettings(
    Proxies proxies, @Nullable CertificateFile certificates, List<String> problems) {
  /** Cloud databases fail over by changing a name, which Java would remember for 30 seconds. */
  private static final String DNS_SECONDS = "5";

  public static NetworkSettings read(Variables variables) {
    Proxies proxies = new Proxies(variables.all());
    List<String> problems = new ArrayList<>(proxies.problems());
    CertificateFile certificates = null;
    try {
      certificates = CertificateFile.named(variables.all()).orElse(null);
    } catch (UnusableSetting e) {
      problems.add(String.valueOf(e.getMessage()));
    }
    return new NetworkSettings(proxies, certificates, List.copyOf(problems));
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
