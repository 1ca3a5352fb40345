package dev.storekey.upstream;

import dev.storekey.network.Proxies;
import dev.storekey.network.ProxyServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.Socket;
import java.net.URI;
import java.util.Optional;
import org.apache.http.HttpClientConnection;
import org.apache.http.HttpException;
import org.apache.http.HttpHost;
import org.apache.http.HttpRequest;
import org.apache.http.HttpResponse;
import org.apache.http.HttpStatus;
import org.apache.http.client.config.RequestConfig;
import org.apache.http.config.ConnectionConfig;
import org.apache.http.config.MessageConstraints;
import org.apache.http.conn.ssl.SSLConnectionSocketFactory;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClients;
import org.apache.http.protocol.HttpContext;
import org.apache.http.protocol.HttpRequestExecutor;
import org.apache.http.ssl.SSLContexts;
import org.jspecify.annotations.Nullable;

/**
 * Makes the client for one {@link PinnedCall}. It is given an IP address to dial, and takes the
 * name to verify, and the choice of proxy, from the URL.
 */
final class PinnedClients {
  private static final MessageConstraints HEADER_LIMITS =
      MessageConstraints.custom().setMaxLineLength(32 * 1024).setMaxHeaderCount(200).build();

  private PinnedClients() {}

  /** A proxy would not open a tunnel. */
  static final class TunnelRefused extends IOException {
    private static final long serialVersionUID = 1L;

    final int status;

    TunnelRefused(int status) {
      super("The proxy answered " + status);
      this.status = status;
    }
  }

  static CloseableHttpClient forCallTo(URI url) {
    return HttpClients.custom()
        .setSSLSocketFactory(new VerifyingName(url.getHost().replaceAll("^\\[|]$|\\.$", "")))
        .setProxy(proxyFor(url))
        .setRequestExecutor(new ProxyExchange(url))
        .setDefaultConnectionConfig(
            ConnectionConfig.custom().setMessageConstraints(HEADER_LIMITS).build())
        .setDefaultRequestConfig(
            RequestConfig.custom().setAuthenticationEnabled(false).setNormalizeUri(false).build())
        .disableRedirectHandling()
        .disableAutomaticRetries()
        .disableCookieManagement()
        .disableContentCompression()
        .build();
  }

  private static @Nullable HttpHost proxyFor(URI url) {
    Proxy proxy = ProxySelector.getDefault().select(url).get(0);
    return proxy.type() == Proxy.Type.HTTP && proxy.address() instanceof InetSocketAddress address
        ? new HttpHost(address.getHostString(), address.getPort())
        : null;
  }

  /** Asks for, and verifies, the certificate of a name instead of the address that was dialled. */
  private static final class VerifyingName extends SSLConnectionSocketFactory {
    private final String name;

    VerifyingName(String name) {
      super(SSLContexts.createSystemDefault());
      this.name = name;
    }

    @Override
    public Socket createLayeredSocket(Socket socket, String address, int port, HttpContext context)
        throws IOException {
      return super.createLayeredSocket(socket, name, port, context);
    }
  }

  /**
   * Gives the proxy its password, and keeps its refusal of a tunnel from passing for the service's
   * own reply.
   */
  private static final class ProxyExchange extends HttpRequestExecutor {
    private final Optional<String> login;
    private final boolean plain;

    ProxyExchange(URI url) {
      login = Proxies.installedFor(url).flatMap(ProxyServer::authorization);
      plain = url.getScheme().equalsIgnoreCase("http");
    }

    @Override
    public HttpResponse execute(
        HttpRequest request, HttpClientConnection connection, HttpContext context)
        throws IOException, HttpException {
      boolean opensTunnel = request.getRequestLine().getMethod().equals("CONNECT");
      if (opensTunnel || plain) {
        login.ifPresent(value -> request.setHeader("Proxy-Authorization", value));
      }
      HttpResponse response = super.execute(request, connection, context);
      int status = response.getStatusLine().getStatusCode();
      if (opensTunnel && status >= HttpStatus.SC_MULTIPLE_CHOICES) {
        throw new TunnelRefused(status);
      }
      return response;
    }
  }
}
