package dev.storekey.adapters.sql.postgres;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.network.CertificateFile;
import dev.storekey.network.UnusableSetting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.sql.SQLException;
import java.util.Properties;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.security.auth.callback.CallbackHandler;
import javax.security.auth.callback.PasswordCallback;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGProperty;
import org.postgresql.jdbc.SslMode;
import org.postgresql.ssl.BaseX509KeyManager;
import org.postgresql.ssl.LazyKeyManager;
import org.postgresql.ssl.NonValidatingFactory;
import org.postgresql.ssl.PKCS12KeyManager;
import org.postgresql.ssl.WrappedFactory;
import org.postgresql.util.PSQLException;

/**
 * The driver's TLS sockets, made by libpq's rules. Its own factory would ignore a root certificate
 * unless {@code sslmode} is to verify, and reads few kinds of PEM key. The driver makes one of
 * these for each connection, and checks the host's name itself.
 */
public final class PostgresTls extends WrappedFactory {
  static final String SYSTEM_CAS = "system";

  /** A file that the address names cannot be used. The message names the parameter. */
  static final class UnusableFile extends SQLException {
    private static final long serialVersionUID = 1L;

    UnusableFile(String parameter, String why) {
      super("The file for " + parameter + " " + why);
    }
  }

  public PostgresTls(Properties parameters)
      throws SQLException, GeneralSecurityException, IOException {
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(clientKey(parameters), trust(parameters), null);
    factory = context.getSocketFactory();
  }

  /** Null stands for Java's own CAs. */
  private static TrustManager @Nullable [] trust(Properties parameters)
      throws SQLException, GeneralSecurityException, IOException {
    if (SYSTEM_CAS.equals(PGProperty.SSL_ROOT_CERT.getOrNull(parameters))) {
      return CertificateFile.installed().map(CertificateFile::trustManagers).orElse(null);
    }
    Path root = fileOf(PGProperty.SSL_ROOT_CERT, parameters, "root.crt");
    if (Files.notExists(root) && !SslMode.of(parameters).verifyCertificate()) {
      return new TrustManager[] {new NonValidatingFactory.NonValidatingTM()};
    }
    KeyStore store = emptyStore();
    for (Certificate each : certificatesIn(root, "sslrootcert")) {
      store.setCertificateEntry(String.valueOf(store.size()), each);
    }
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    return trust.getTrustManagers();
  }

  private static KeyManager[] clientKey(Properties parameters)
      throws SQLException, GeneralSecurityException, IOException {
    Path certificate = fileOf(PGProperty.SSL_CERT, parameters, "postgresql.crt");
    Path key = fileOf(PGProperty.SSL_KEY, parameters, "postgresql.key");
    char[] password =
        requireNonNullElse(PGProperty.SSL_PASSWORD.getOrNull(parameters), "").toCharArray();
    CallbackHandler asking = asked -> ((PasswordCallback) asked[0]).setPassword(password);
    if (key.toString().matches("(?i).*\\.(p12|pfx)")) {
      return new KeyManager[] {new PKCS12KeyManager(key.toString(), asking)};
    }
    if (Files.notExists(certificate)) {
      return new KeyManager[0];
    }
    if (!Files.isReadable(key)) {
      throw new UnusableFile("sslkey", "is missing, or cannot be read");
    }
    try {
      BaseX509KeyManager.validateKeyFilePermissions(key);
    } catch (PSQLException e) {
      throw new UnusableFile(
          "sslkey", "is open to other users; give it mode 0600, or 0640 if it is root's");
    }
    String text = Files.readString(key, ISO_8859_1);
    if (!text.contains("-----BEGIN ")) {
      return new KeyManager[] {
        new LazyKeyManager(certificate.toString(), key.toString(), asking, false)
      };
    }
    KeyStore store = emptyStore();
    store.setKeyEntry(
        "client", PemKeys.read(text, password), password, certificatesIn(certificate, "sslcert"));
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, password);
    return keys.getKeyManagers();
  }

  private static Path fileOf(PGProperty parameter, Properties parameters, String usualName) {
    String named = parameter.getOrNull(parameters);
    return named == null || named.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".postgresql", usualName)
        : Path.of(named);
  }

  private static Certificate[] certificatesIn(Path file, String parameter) throws UnusableFile {
    try {
      return CertificateFile.read(parameter, file.toString())
          .certificates()
          .toArray(Certificate[]::new);
    } catch (UnusableSetting e) {
      throw new UnusableFile(
          parameter, "is missing, cannot be read, or holds no certificate in PEM form");
    }
  }

  private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    return store;
  }
}
