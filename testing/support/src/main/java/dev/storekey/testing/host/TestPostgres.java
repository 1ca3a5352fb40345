package dev.storekey.testing.host;

import com.github.dockerjava.api.model.PortBinding;
import dev.storekey.testing.Samples;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.PostgreSQLContainer;

/** One PostgreSQL for a test run, on loopback: a container where Docker runs, else a process. */
public final class TestPostgres {
  public static final String PASSWORD = "hunter2-postgres";

  public static final int PORT = hasLocalDocker() ? inDocker() : asProcess();

  private TestPostgres() {}

  /** The name of a new, empty database. */
  public static String newDatabase() {
    String name = Samples.unique("test_");
    try (Connection connection = DriverManager.getConnection(url(PORT, "postgres"));
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE DATABASE " + name);
      return name;
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }

  public static String url(int port, String database) {
    return "jdbc:postgresql://127.0.0.1:"
        + port
        + "/"
        + database
        + "?user=postgres&password="
        + PASSWORD;
  }

  private static boolean hasLocalDocker() {
    return Files.exists(Path.of("/var/run/docker.sock"))
        && DockerClientFactory.instance().isDockerAvailable();
  }

  private static int inDocker() {
    PostgreSQLContainer<?> container =
        new PostgreSQLContainer<>("postgres:17-alpine")
            .withUsername("postgres")
            .withPassword(PASSWORD);
    container.withCreateContainerCmdModifier(
        create -> create.getHostConfig().withPortBindings(PortBinding.parse("127.0.0.1::5432")));
    container.start();
    return container.getFirstMappedPort();
  }

  private static int asProcess() {
    try {
      return EmbeddedPostgres.builder()
          .setServerConfig("listen_addresses", "127.0.0.1")
          .setPGStartupWait(Duration.ofMinutes(1))
          .start()
          .getPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
