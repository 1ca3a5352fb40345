package dev.storekey.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.storekey.adapters.sql.postgres.PostgresInspection;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.net.ssl.SSLHandshakeException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each address must do for Storekey what it does for the real {@code psql}. */
class LibpqIT {
  private static final String CERTIFICATES =
      """
      set -e
      umask 077
      ca() { openssl req -x509 -newkey rsa:2048 -nodes -keyout $1.key -out $1.crt -subj /CN=$1; }
      signed() { openssl req -x509 -key $1.key -out $1.crt -subj /CN=$2 -addext subjectAltName=DNS:$2 -CA ca.crt -CAkey ca.key; }
      ca ca
      ca wrong
      cat wrong.crt ca.crt > both.crt
      openssl genrsa -out server.key
      openssl genrsa -out rsa.key
      openssl ecparam -genkey -name prime256v1 -out ec.key
      signed server localhost
      signed rsa certified
      signed ec certified
      openssl rsa -in rsa.key -traditional -out pkcs1.pem
      openssl rsa -in rsa.key -traditional -aes256 -passout pass:secret -out pkcs1-sealed.key
      openssl pkcs8 -topk8 -in ec.key -nocrypt -out ec8.key
      openssl pkcs8 -topk8 -in rsa.key -passout pass:secret -out sealed.key
      openssl pkcs8 -topk8 -in rsa.key -nocrypt -outform DER -out rsa.der
      cat rsa.crt rsa.key > combined.pem
      install --mode=644 rsa.key open.key
      """;

  private static final Path FILES = Child.newFolder();
  private static final Pattern FILE = Pattern.compile("(ssl(?:rootcert|cert|key))=");

  @AutoClose private static Postgres server;

  @BeforeAll
  static void start() throws IOException {
    Child openssl = new Child(FILES, Map.of(), List.of("sh", "-c", CERTIFICATES));
    assertThat(openssl.exitCode()).as(openssl.output()).isZero();
    server =
        Postgres.with(
            Map.of(
                "server.key", Files.readString(FILES.resolve("server.key")),
                "server.crt", Files.readString(FILES.resolve("server.crt")),
                "ca.crt", Files.readString(FILES.resolve("ca.crt")),
                "postgresql.auto.conf", "ssl = on\nssl_ca_file = 'ca.crt'\n",
                "pg_hba.conf",
                    """
            host      all postgres  all trust
            hostssl   all encrypted all trust
            hostnossl all plain     all trust
            hostssl   all certified all cert
            """));
    server.query(
        "CREATE USER encrypted SUPERUSER; CREATE USER plain SUPERUSER; CREATE USER certified SUPERUSER");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      encrypted |                                                     | true
      encrypted | sslmode=disable                                     | false
      encrypted | sslmode=allow                                       | true
      encrypted | sslmode=allow&sslrootcert=wrong.crt                 | false
      encrypted | sslrootcert=wrong.crt                               | false
      postgres  | sslrootcert=wrong.crt                               | true
      plain     |                                                     | true
      plain     | sslmode=require                                     | false
      plain     | ssl=true                                            | false
      postgres  | ssl=true                                            | true
      postgres  | sslmode=require                                     | true
      postgres  | sslmode=require&sslrootcert=ca.crt                  | true
      postgres  | sslmode=require&sslrootcert=both.crt                | true
      postgres  | sslmode=require&sslrootcert=wrong.crt               | false
      postgres  | sslmode=require&sslrootcert=missing.crt             | true
      postgres  | sslmode=require&sslrootcert=rsa.key                 | false
      postgres  | sslmode=verify-ca                                   | false
      postgres  | sslmode=verify-ca&sslrootcert=ca.crt                | true
      postgres  | sslmode=verify-ca&sslrootcert=wrong.crt             | false
      postgres  | sslmode=verify-full&sslrootcert=ca.crt              | false
      postgres  | sslmode=verify-full&sslrootcert=ca.crt&host=localhost | true
      postgres  | sslmode=verify-full&sslrootcert=system&host=localhost | false
      postgres  | sslmode=required                                    | false
      postgres  | sslmode=require&sslcert=missing.crt                 | true
      certified | sslmode=require                                     | false
      certified | sslcert=rsa.crt&sslkey=rsa.key                      | true
      certified | sslcert=rsa.crt&sslkey=pkcs1.pem                    | true
      certified | sslcert=rsa.crt&sslkey=rsa.der                      | true
      certified | sslcert=ec.crt&sslkey=ec.key                        | true
      certified | sslcert=ec.crt&sslkey=ec8.key                       | true
      certified | sslcert=combined.pem&sslkey=combined.pem            | true
      certified | sslcert=rsa.crt&sslkey=sealed.key&sslpassword=secret | true
      certified | sslcert=rsa.crt&sslkey=pkcs1-sealed.key&sslpassword=secret | true
      certified | sslcert=rsa.crt&sslkey=sealed.key&sslpassword=wrong | false
      certified | sslcert=rsa.crt&sslkey=open.key                     | false
      certified | sslcert=rsa.crt&sslkey=wrong.key                    | false
      postgres  | channel_binding=require                             | false
      postgres  | gssencmode=disable&keepalives=0&connect_timeout=-1  | true
      postgres  | options=-c%20no_such_setting%3D1                    | false
      postgres  | target_session_attrs=read-write&client_encoding=UTF8 | true
      postgres  | target_session_attrs=standby                        | false
      postgres  | connect_timeout=soon                                | false
      postgres  | socketTimeout=5                                     | false
      """)
  void anAddressConnectsOnlyIfItDoesForPsql(String user, String query, boolean connects) {
    String address = addressOf(user, query == null ? "" : query);

    Child psql = psql(address);
    assertThat(psql.exitCode() == 0).as("psql: %s", psql.output()).isEqualTo(connects);
    Throwable failure = catchThrowable(() -> PostgresInspection.of(new Secret(address)));
    assertThat(failure == null).as("Storekey: %s", failure).isEqualTo(connects);
  }

  @Test
  void aJdbcUrlVerifiesItsRootCertificateToo() {
    String url =
        "jdbc:postgresql://127.0.0.1:"
            + server.port
            + "/postgres?user=postgres&sslmode=require&sslrootcert="
            + FILES.resolve("wrong.crt");

    assertThatThrownBy(() -> PostgresInspection.of(new Secret(url)))
        .hasCauseInstanceOf(SSLHandshakeException.class);
  }

  @Test
  void theTimeOutMovesOnFromAHostThatAcceptsAndIsSilent() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 10, InetAddress.getLoopbackAddress())) {
      String address =
          Postgres.address(silent.getLocalPort(), server.port)
              + "?sslmode=disable&connect_timeout=2";

      assertThat(psql(address).exitCode()).isZero();
      assertThat(
              assertTimeoutPreemptively(
                      Duration.ofSeconds(9), () -> PostgresInspection.of(new Secret(address)))
                  .summary())
          .contains("user postgres");
    }
  }

  @Test
  void theServerSignsInWithAPemKeyAndNamesOneThatItCannotOpen() {
    String address =
        addressOf(
                "certified", "host=localhost&sslcert=rsa.crt&sslkey=sealed.key&sslpassword=secret")
            + "&sslrootcert=system&dbname=served";
    server.query("CREATE DATABASE served");
    try (Node node =
        Node.serving(Nodes.ISSUER)
            .set("STOREKEY_STORE", "postgres")
            .set("SSL_CERT_FILE", FILES.resolve("ca.crt").toString())) {
      assertThat(node.set("STOREKEY_DATABASE_URL", address).run("keys", "init").exitCode())
          .isZero();

      assertThat(
              node.set("STOREKEY_DATABASE_URL", address.replace("=secret", "=wrong"))
                  .refusalToStart())
          .contains("sslpassword does not open it");
      node.set("STOREKEY_DATABASE_URL", address).start().anyone().get("/health/readiness").is(200);
    }
  }

  private static String addressOf(String user, String query) {
    return "postgres://"
        + user
        + "@127.0.0.1:"
        + server.port
        + "/postgres?"
        + FILE.matcher(query).replaceAll("$1=" + FILES + "/").replace(FILES + "/system", "system");
  }

  private static Child psql(String address) {
    return new Child(
        FILES,
        Map.of("HOME", FILES.toString()),
        List.of("psql", "--no-psqlrc", "--no-password", "--command=SELECT 1", address));
  }
}
