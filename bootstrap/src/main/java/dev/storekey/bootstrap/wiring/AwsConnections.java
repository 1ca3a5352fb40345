package dev.storekey.bootstrap.wiring;

import dev.storekey.bootstrap.settings.NetworkSettings;
import dev.storekey.network.CertificateFile;
import dev.storekey.network.Proxies;
import java.util.List;
import java.util.Map;
import org.apache.http.impl.client.SystemDefaultCredentialsProvider;
import org.apache.http.impl.conn.SystemDefaultRoutePlanner;
import software.amazon.awssdk.http.SdkHttpService;
import software.amazon.awssdk.http.apache.ApacheHttpClient;
import software.amazon.awssdk.http.apache.ProxyConfiguration;

/**
 * Makes AWS's HTTP clients follow the host's proxy and CA settings. It is the SDK's default too,
 * since the SDK makes clients of its own for STS and SSO when it looks for credentials.
 */
public final class AwsConnections implements SdkHttpService {
  /** Static, because the SDK makes its instance by reflection. */
  private static volatile NetworkSettings network =
      new NetworkSettings(new Proxies(Map.of()), null, List.of());

  static void follow(NetworkSettings settings) {
    network = settings;
    System.setProperty("software.amazon.awssdk.http.service.impl", AwsConnections.class.getName());
  }

  @Override
  public ApacheHttpClient.Builder createHttpClientBuilder() {
    ApacheHttpClient.Builder builder = ApacheHttpClient.builder();
    CertificateFile certificates = network.certificates();
    if (certificates != null) {
      builder.tlsTrustManagersProvider(certificates::trustManagers);
    }
    // Left to itself, the SDK reads only HTTP_PROXY, and no network in NO_PROXY.
    if (!network.proxies().servers().isEmpty()) {
      builder
          .proxyConfiguration(
              ProxyConfiguration.builder()
                  .useSystemPropertyValues(false)
                  .useEnvironmentVariableValues(false)
                  .build())
          .httpRoutePlanner(new SystemDefaultRoutePlanner(network.proxies().forAws()))
          .credentialsProvider(new SystemDefaultCredentialsProvider());
    }
    return builder;
  }
}
