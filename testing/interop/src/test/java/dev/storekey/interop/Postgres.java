package dev.storekey.interop;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.testing.host.Child;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A PostgreSQL server from the system's own package, on loopback, with its defaults. */
final class Postgres implements AutoCloseable {
  /** PostgreSQL refuses to run as root. */
  private static final List<String> AS_ITS_USER =
      System.getProperty("user.name").equals("root")
          ? List.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups")
          : List.of();

  final int port = Child.freePort();

  /** Outside the checkout, which that user may be unable to enter. */
  private final Path data = Path.of(run("mktemp", "-d").strip());

  private Postgres() {}

  static Postgres primary() {
    return with(Map.of());
  }

  /** A primary with these files, by name, in its data folder. */
  static Postgres with(Map<String, String> files) {
    Postgres server = new Postgres();
    run("initdb", "--pgdata=" + server.data, "--username=postgres", "--auth=trust", "--no-sync");
    files.forEach(
        (name, text) -> {
          Path file = server.data.resolve(name);
          run("install", "--mode=600", "/dev/null", file.toString());
          Child.write(file, text);
        });
    return server.start();
  }

  /** A streaming replica, for which every commit here then waits. */
  Postgres newReplica() {
    Postgres replica = new Postgres();
    run(
        "pg_basebackup",
        "--pgdata=" + replica.data,
        "--dbname=" + address(port),
        "--write-recovery-conf",
        "--checkpoint=fast");
    replica.start();
    query("ALTER SYSTEM SET synchronous_standby_names = '*'");
    query("SELECT pg_reload_conf()");
    Child.await(
        "replication", () -> query("SELECT sync_state FROM pg_stat_replication").equals("sync"));
    return replica;
  }

  static String address(int... ports) {
    return IntStream.of(ports)
        .mapToObj(port -> "127.0.0.1:" + port)
        .collect(joining(",", "postgres://postgres@", "/postgres"));
  }

  String query(String sql) {
    return run(
            "psql", "--no-psqlrc", "--no-align", "--tuples-only", "--command=" + sql, address(port))
        .strip();
  }

  /** With no shutdown checkpoint, and no goodbye to its replica. */
  void crash() {
    run("pg_ctl", "--pgdata=" + data, "--mode=immediate", "stop");
  }

  @Override
  public void close() {
    if (Files.exists(data.resolve("postmaster.pid"))) {
      crash();
    }
    run("rm", "-r", data.toString());
  }

  private Postgres start() {
    run(
        "pg_ctl",
        "--pgdata=" + data,
        "--log=" + data.resolve("log"),
        "--options=-p " + port + " -h 127.0.0.1 -k ''",
        "start");
    return this;
  }

  private static String run(String... command) {
    Child program =
        new Child(
            Path.of("/"),
            Map.of(),
            Stream.concat(AS_ITS_USER.stream(), Stream.of(command)).toList());
    assertThat(program.exitCode()).as(program.output()).isZero();
    return program.output();
  }
}
