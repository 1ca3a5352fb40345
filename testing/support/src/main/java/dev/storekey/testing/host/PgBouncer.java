package dev.storekey.testing.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The real PgBouncer, pooling by transaction, with its defaults for all that concerns a session.
 */
public final class PgBouncer implements AutoCloseable {
  public final int port = Child.freePort();
  private final Child process;

  /** It serves every database of the server, as the user {@code postgres}. */
  public PgBouncer(int serverPort, int poolSize) {
    Path folder = Child.newFolder();
    String settings =
        """
        [databases]
        * = host=127.0.0.1 port=%d user=postgres password=%s
        [pgbouncer]
        listen_addr = 127.0.0.1
        listen_port = %d
        unix_socket_dir =
        auth_type = any
        pool_mode = transaction
        default_pool_size = %d
        server_round_robin = 1
        server_login_retry = 1
        %s
        """
            .formatted(
                serverPort,
                TestPostgres.PASSWORD,
                port,
                poolSize,
                System.getProperty("user.name").equals("root") ? "user = nobody" : "");
    process =
        new Child(
                folder,
                Map.of(),
                List.of(
                    "pgbouncer", Child.write(folder.resolve("pgbouncer.ini"), settings).toString()))
            .awaitOutput("process up");
  }

  @Override
  public void close() {
    process.close();
  }
}
