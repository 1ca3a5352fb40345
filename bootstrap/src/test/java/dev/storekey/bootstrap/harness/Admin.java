package dev.storekey.bootstrap.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.testing.host.Child;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** {@code storekey admin}, against one node. */
public record Admin(Node node) {
  public Child start(String... arguments) {
    List<String> line =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Child.ROOT.resolve("clients/cli/target/storekey-cli.jar").toString(),
                "admin"));
    line.addAll(List.of(arguments));
    return new Child(
        node.folder,
        Map.of("STOREKEY_URL", node.url(), "STOREKEY_SERVICE_KEY", Node.SERVICE_KEY),
        line);
  }

  /** What it prints on both streams. */
  public String exits(int code, String... arguments) {
    Child command = start(arguments);
    assertThat(command.exitCode()).as(command.output()).isEqualTo(code);
    return command.output();
  }
}
