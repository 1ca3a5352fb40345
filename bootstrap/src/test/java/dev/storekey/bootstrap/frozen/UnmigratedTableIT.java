package dev.storekey.bootstrap.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Cluster;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.testing.host.Child;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The packaged server, on a DynamoDB table that an earlier release wrote. */
class UnmigratedTableIT {
  @Test
  void aNodeExitsNamingTheCommandAndStartsOnceThatHasRun() throws Exception {
    DynamoExport table = new DynamoExport();
    table.importFrom(Release.ALL.resolve("0.2.0"));
    List<String> before = table.items();

    try (Node node = Node.dev().packaged().set(Cluster.AWS_IDENTITY).set(table.settings())) {
      Child refused = node.run("dev");
      assertThat(refused.exitCode()).as(refused.output()).isEqualTo(2);
      assertThat(refused.output()).contains("STOREKEY_DYNAMODB_TABLE", "`storekey migrate`");
      assertThat(table.items()).isEqualTo(before);

      Child migration = node.run("migrate");
      assertThat(migration.exitCode()).as(migration.output()).isZero();
      assertThat(node.start().process().output()).contains("Storekey is ready");
    }
  }
}
