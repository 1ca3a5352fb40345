package dev.storekey.network;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** The CAs in {@code SSL_CERT_FILE}, which are trusted as well as Java's own. */
public record CertificateFile(Path file, List<X509Certificate> certificates) {
  public static final String VARIABLE = "SSL_CERT_FILE";

  /** A bundle may have comments, or other kinds of block, between its certificates. */
  private static final Pattern PEM =
      Pattern.compile("-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----");

  private static volatile @Nullable CertificateFile installed;

  /**
   * Reads the file that the environment names, if it names one.
   *
   * @throws UnusableSetting if it cannot be read, or holds no certificate
   */
  public static Optional<CertificateFile> named(Map<String, String> environment) {
    return Optional.of(environment.getOrDefault(VARIABLE, "").strip())
        .filter(name -> !name.isEmpty())
        .map(name -> read(VARIABLE, name));
  }

  /** The file that this process trusts, if one has been installed. */
  public static Optional<CertificateFile> installed() {
    return Optional.ofNullable(installed);
  }

  /**
   * Reads the file that a setting names.
   *
   * @throws UnusableSetting if it cannot be read, or holds no certificate
   */
  public static CertificateFile read(String setting, String name) {
    try {
      Path file = Path.of(name);
      CertificateFactory parser = CertificateFactory.getInstance("X.509");
      List<X509Certificate> certificates = new ArrayList<>();
      for (Matcher block = PEM.matcher(Files.readString(file, ISO_8859_1)); block.find(); ) {
        certificates.add(
            (X509Certificate)
                parser.generateCertificate(
                    new ByteArrayInputStream(block.group().getBytes(ISO_8859_1))));
      }
      if (certificates.isEmpty()) {
        throw new UnusableSetting(setting, "names a file with no certificate in PEM form");
      }
      return new CertificateFile(file, List.copyOf(certificates));
    } catch (IOException | InvalidPathException e) {
      throw new UnusableSetting(setting, "names a file that cannot be read (" + e + ")");
    } catch (CertificateException e) {
      throw new UnusableSetting(setting, "names a file with a damaged certificate");
    }
  }

  /** Makes the whole process trust these CAs. Call it before the first outgoing call. */
  public void install() {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(clientCertificates(), trustManagers(), null);
      SSLContext.setDefault(context);
      installed = this;
    } catch (GeneralSecurityException | IOException e) {
      throw unusable(e);
    }
  }

  /** For a client that makes its own TLS context. */
  public TrustManager[] trustManagers() {
    try {
      List<X509Certificate> all = new ArrayList<>(certificates);
      for (TrustManager javasOwn : managersOf(null)) {
        all.addAll(List.of(((X509TrustManager) javasOwn).getAcceptedIssuers()));
      }
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      for (int i = 0; i < all.size(); i++) {
        store.setCertificateEntry(String.valueOf(i), all.get(i));
      }
      return managersOf(store);
    } catch (GeneralSecurityException | IOException e) {
      throw unusable(e);
    }
  }

  private static TrustManager[] managersOf(@Nullable KeyStore store)
      throws GeneralSecurityException {
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(store);
    return factory.getTrustManagers();
  }

  /** Those of {@code javax.net.ssl.keyStore}, which the context that this replaces would use. */
  private static KeyManager[] clientCertificates() throws GeneralSecurityException, IOException {
    File store = new File(System.getProperty("javax.net.ssl.keyStore", ""));
    if (!store.isFile()) {
      return new KeyManager[0];
    }
    char[] password = System.getProperty("javax.net.ssl.keyStorePassword", "").toCharArray();
    KeyManagerFactory factory =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    factory.init(KeyStore.getInstance(store, password), password);
    return factory.getKeyManagers();
  }

  private static UnusableSetting unusable(Exception cause) {
    return new UnusableSetting(VARIABLE, "cannot be added to Java's certificates (" + cause + ")");
  }
}
