package dev.storekey.adapters.sql.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.domain.shared.Secret;
import java.sql.SQLException;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.postgresql.Driver;

class PostgresAddressTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      postgres://ada@db.test:6432/shop                      | db.test      | 6432      | shop | ada   |
      postgresql://ada:p%40ss+@db.test                      | db.test      | 5432      | ada  | ada   | p@ss+
      postgres://ada:p/s@s#:%@db.test/shop?sslmode=require  | db.test      | 5432      | shop | ada   | p/s@s#:%
      postgres://ada:pw@db.test/shop?application_name=a@b:1 | db.test      | 5432      | shop | ada   | pw
      postgres://ada@corp:pw@db.test/shop                   | db.test      | 5432      | shop | ada@corp | pw
      postgres://a.test:1,[::1]/shop?user=ada&password=a@b  | a.test,[::1] | 1,5432    | shop | ada   | a@b
      postgres://db.test:1/shop?user=ada@corp&password=a@b  | db.test      | 1         | shop | ada@corp | a@b
      postgres://ada@db.test:1/shop?port=2                  | db.test      | 2         | shop | ada   |
      postgres://ada@db.test:1/shop?host=other.test         | other.test   | 1         | shop | ada   |
      postgres:///my%20shop?host=db.test&port=7&user=ada    | db.test      | 7         | my shop | ada |
      host=a.test,::1 port=1,2 user = ada password='p \\'w' | a.test,[::1] | 1,2       | ada  | ada   | p 'w
      jdbc:postgresql://db.test/shop?user=ada&password=pw   | db.test      | 5432      | shop | ada   | pw
      """)
  void anAddressIsReadAsHostsHandItOut(
      String address, String hosts, String ports, String database, String user, String password)
      throws SQLException {
    Properties read = read(address);

    assertThat(Stream.of("PGHOST", "PGPORT", "PGDBNAME", "user", "password").map(read::getProperty))
        .containsExactly(hosts, ports, database, user, password);
  }

  @Test
  void libpqsParametersBecomeTheDrivers() throws SQLException {
    assertThat(
            read(
                "postgres://db.test/shop?ssl=true&sslcert=&channel_binding=require&connect_timeout=9&load_balance_hosts=random&fallback_application_name=a&target_session_attrs=any&pgbouncer=true"))
        .containsEntry("sslmode", "require")
        .containsEntry("channelBinding", "require")
        .containsEntry("connectTimeout", "9")
        .containsEntry("loadBalanceHosts", "true")
        .containsEntry("ApplicationName", "a")
        .containsEntry("tcpKeepAlive", "true")
        .doesNotContainKeys("ssl", "sslcert", "target_session_attrs", "pgbouncer");
  }

  @Test
  void theSystemsCasNeedTheHostsNameToBeVerified() throws SQLException {
    String address = "postgres://db.test/shop?sslrootcert=system";

    assertThat(PostgresConnections.forMigrations(new Secret(address)).getSslMode())
        .isEqualTo("verify-full");
    assertThatThrownBy(
            () -> PostgresConnections.forMigrations(new Secret(address + "&sslmode=require")))
        .hasMessageContaining("must be verify-full");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mysql://ada:hunter2@db.test/shop                   | not of the form
      postgres://ada:hunter2@db.test:x/shop              | not of the form
      postgres://ada:hunter2/shop                        | not of the form
      hunter2                                            | not of the form
      postgres://ada:hunter2?@db.test/shop               | written %3F
      postgres://ada:hunter2@db.test/shop@other.test     | two ways
      postgres://db.test:5432/hunter2@other.test         | two ways
      jdbc:postgresql://ada:hunter2@127.0.0.1:1/db       | not of the form
      jdbc:postgresql://127.0.0.1:x/db?password=hunter2  | not of the form
      postgres://ada:hunter2@db.test/shop?ssl_mode=require | not supported, ssl_mode
      postgres://db.test/shop?keepalives_idle=30         | not supported, keepalives_idle
      postgres://db.test/shop?currentSchema=hunter2      | not supported, currentSchema
      postgres://db.test/shop?sslsni=0                   | sslsni has a value
      postgres://db.test/shop?target_session_attrs=standby | target_session_attrs has a value
      postgres://db.test/shop?connect_timeout=hunter2    | whole number
      host=a.test,b.test,c.test port=1,2                 | one for each host
      postgres://db.test/shop?password=a&hunter2=b       | not supported
      postgres://ada:hunter2@%2Fvar%2Frun/shop           | Unix socket
      """)
  void aWrongAddressIsExplainedAndNotRepeated(String address, String reason) {
    assertThatThrownBy(() -> read(address))
        .hasMessageContaining(reason)
        .hasMessageNotContaining("hunter2");
  }

  private static Properties read(String address) throws SQLException {
    return Driver.parseURL(PostgresAddress.toJdbc(new Secret(address)).reveal(), null);
  }
}
