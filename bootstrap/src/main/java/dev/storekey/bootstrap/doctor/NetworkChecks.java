package dev.storekey.bootstrap.doctor;

import dev.storekey.bootstrap.settings.Name;
import dev.storekey.bootstrap.settings.NetworkSettings;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.wiring.CoreFactory;
import dev.storekey.network.CertificateFile;
import dev.storekey.network.ProxyServer;
import dev.storekey.upstream.Upstream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;

/** The proxy and the private CAs. Whether they serve a given host shows in that host's own line. */
record NetworkChecks(NetworkSettings network, Report report) {
  void run() {
    network.problems().forEach(problem -> report.fail("Network", problem));
    for (ProxyServer proxy : network.proxies().servers()) {
      report.check("Proxy", proxy::variable, () -> connectTo(proxy));
    }
    CertificateFile certificates = network.certificates();
    if (certificates != null) {
      report.check("CA", Setting.SSL_CERT_FILE, () -> describe(certificates));
    }
  }

  private static String connectTo(ProxyServer proxy) {
    Name setting = proxy::variable;
    try (Socket socket = new Socket()) {
      socket.connect(
          new InetSocketAddress(proxy.address().getHostString(), proxy.address().getPort()),
          (int) Upstream.TIMEOUT.toMillis());
      return proxy + ", from " + proxy.variable() + ", takes connections.";
    } catch (IOException e) {
      throw setting.wrong("names " + proxy + ", which cannot be reached (" + e + ")");
    }
  }

  private static String describe(CertificateFile given) {
    long current =
        given.certificates().stream()
            .filter(each -> each.getNotAfter().toInstant().isAfter(CoreFactory.CLOCK.instant()))
            .count();
    if (current == 0) {
      throw Setting.SSL_CERT_FILE.wrong("names a file whose certificates have all expired");
    }
    return given.file()
        + " has "
        + Report.count(current, "current certificate")
        + ", trusted beside Java's own.";
  }
}
