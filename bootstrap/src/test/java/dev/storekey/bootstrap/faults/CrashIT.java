package dev.storekey.bootstrap.faults;

import static dev.storekey.bootstrap.harness.Shared.ISSUER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Node;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** SIGKILL, again and again, in the middle of writes to the embedded store. */
class CrashIT {
  private static final int KILLS = Run.size(2, 100);

  private final Random random = new Random(Run.SEED);
  private final Node node = Node.serving(ISSUER).packaged();
  private final Path data = node.folder.resolve(".storekey");
  private final Observer observer = new Observer(List.of(node));
  private final Rotations keys = new Rotations(observer);

  @AfterEach
  void stop() {
    node.close();
  }

  @Test
  void everyAcknowledgedWriteIsThereAndNothingRevokedReturns() throws IOException {
    node.start();
    Writes writes = new Writes(observer);
    Path beforeTheLastRound = Child.newFolder();
    for (int kill = 1; kill <= KILLS; kill++) {
      killUnderLoad(writes, /* rotating= */ kill % 10 == 5);
      if (kill % 10 == 3) {
        killWhileItStarts();
      }
      if (kill == KILLS - 1) {
        replace(beforeTheLastRound, data);
      }
      node.start();
      checkAfterRestart(kill == KILLS ? Integer.MAX_VALUE : 200);
      assertThat(writes.ledger.chainIsIntact()).as("the chain after kill %d", kill).isTrue();
    }

    assertThat(observer.history.violations()).isEmpty();
    assertThat(writes.ledger.missing()).isEmpty();
    assertThat(observer.history.refusalsDemanded().keySet()).containsAll(Writes.KINDS);
    Run.report(
        "%d kills: %d credentials; %s; %s"
            .formatted(
                KILLS,
                observer.newest(Integer.MAX_VALUE).size(),
                observer.history.summary(),
                writes.ledger.summary()));

    assertThatALossWouldBeFound(writes, beforeTheLastRound);
  }

  private void killUnderLoad(Writes writes, boolean rotating) {
    try (Load load = new Load(observer, writes, random)) {
      load.awaitRounds(6);
      if (rotating) {
        load.repeat(random, own -> keys.rotate(node, own.nextInt(4) == 0));
      }
      Run.pause(random.nextInt(300));
      node.close();
    }
    assertThat(node.process().exitCode()).as("ended by SIGKILL").isEqualTo(137);
    assertThat(node.log()).doesNotContain("\"ERROR\"");
  }

  /** While it may be recovering from the kill before. */
  private void killWhileItStarts() {
    Child starting = node.run("serve");
    Run.pause(random.nextInt(3000));
    starting.close();
  }

  private void checkAfterRestart(int newest) {
    long restarted = System.nanoTime();
    observer.checkEverywhere(observer.newest(newest));
    assertThat(observer.history.checks().filter(check -> check.sent() > restarted))
        .isNotEmpty()
        .allMatch(check -> check.admitted() || check.refused());
  }

  /** With the last round's writes taken off the disk, every one of the checks above must object. */
  private void assertThatALossWouldBeFound(Writes writes, Path older) throws IOException {
    node.close();
    replace(data, older);
    node.start();
    checkAfterRestart(400);

    assertThat(observer.history.violations())
        .anyMatch(line -> line.startsWith("Admitted after its revocation"))
        .anyMatch(line -> line.startsWith("Admitted after it was refused"))
        .anyMatch(line -> line.startsWith("Refused though never revoked"));
    assertThat(writes.ledger.missing())
        .anyMatch(line -> line.startsWith("Missing from the history"))
        .anyMatch(line -> line.startsWith("Missing from the trail"));
    assertThat(writes.ledger.chainIsIntact()).isFalse();
  }

  private static void replace(Path folder, Path with) throws IOException {
    for (Path file : filesIn(folder)) {
      Files.delete(file);
    }
    for (Path file : filesIn(with)) {
      Files.copy(file, folder.resolve(file.getFileName()), StandardCopyOption.COPY_ATTRIBUTES);
    }
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
