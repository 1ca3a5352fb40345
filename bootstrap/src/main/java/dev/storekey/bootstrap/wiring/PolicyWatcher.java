package dev.storekey.bootstrap.wiring;

import dev.storekey.bootstrap.settings.PolicyFile;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.domain.policy.Policy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Follows the policy file. It compares the file's text, since its time and size can stay the same
 * when a link is swapped. A file with a mistake leaves the last good policy in force.
 */
final class PolicyWatcher {
  static final Duration LOOK_EVERY = Duration.ofMillis(500);

  private static final Logger LOG = LoggerFactory.getLogger("dev.storekey.policy");

  private final Path file;
  private final Consumer<Policy> use;
  private @Nullable String lastSeen;
  private @Nullable String lastUsed;
  private volatile @Nullable String mistake;

  /** {@code use} is given each good policy, the present one included. */
  PolicyWatcher(Path file, Consumer<Policy> use) {
    this.file = file;
    this.use = use;
  }

  boolean isValid() {
    return mistake == null;
  }

  void look() {
    try {
      String text = PolicyFile.textOf(file);
      // A file that is half written may be a valid policy with fewer rules, so a text counts only
      // once two looks have found it.
      boolean settled = text.equals(lastSeen);
      lastSeen = text;
      if (settled && (!text.equals(lastUsed) || mistake != null)) {
        adopt(text);
      }
    } catch (StartupException e) {
      if (!Objects.equals(e.getMessage(), mistake)) {
        LOG.warn("{} The last good policy stays in force.", e.getMessage());
      }
      mistake = e.getMessage();
    }
  }

  private void adopt(String text) {
    Policy policy = PolicyFile.parse(text);
    use.accept(policy);
    if (lastUsed != null || mistake != null) {
      LOG.info(
          "The policy was read again: {} scopes, {} rules, {} service keys",
          policy.scopes().all().size(),
          policy.rules().size(),
          policy.serviceKeys().size());
      PolicyFile.warningsOn(policy).forEach(warning -> LOG.warn("{}", warning));
    }
    lastUsed = text;
    mistake = null;
  }
}
