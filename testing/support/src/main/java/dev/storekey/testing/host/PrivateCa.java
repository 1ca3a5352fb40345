package dev.storekey.testing.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A CA that nothing trusts by default, and its certificate for {@code localhost}. */
public final class PrivateCa {
  public static final String PASSWORD = "test-only";

  private static final Path FOLDER = Child.newFolder();

  /** The CA's own certificate, in PEM form. */
  public static final Path CERTIFICATE = FOLDER.resolve("ca.pem");

  /** The server's key and chain, in PKCS #12 form. */
  public static final Path KEY_STORE = FOLDER.resolve("server.p12");

  static {
    keytool("-genkeypair -keyalg EC -alias ca -dname CN=Private -ext bc:c");
    keytool(
        "-genkeypair -keyalg EC -alias server -dname CN=localhost -ext san=dns:localhost -signer ca");
    keytool("-exportcert -rfc -alias ca -file " + CERTIFICATE.getFileName());
    keytool("-delete -alias ca");
  }

  private PrivateCa() {}

  static SSLContext forServer() {
    try {
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(
          KeyStore.getInstance(KEY_STORE.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), null, null);
      return context;
    } catch (GeneralSecurityException | IOException e) {
      throw new AssertionError(e);
    }
  }

  private static void keytool(String arguments) {
    List<String> line =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-J-XX:TieredStopAtLevel=1",
                "-keystore",
                KEY_STORE.toString(),
                "-storepass",
                PASSWORD));
    line.addAll(List.of(arguments.split(" ")));
    Child run = new Child(FOLDER, Map.of(), line);
    assertThat(run.exitCode()).as(run.output()).isZero();
  }
}
