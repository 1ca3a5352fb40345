package dev.storekey.bootstrap.backup;

import dev.storekey.bootstrap.settings.StartupException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of {@code storekey restore}: a backup's file, unless the store has been restored by
 * other means, and what to do with tokens.
 */
public record RestoreCommand(@Nullable String file, boolean revokeTokens) {
  private static final String REVOKE = "--revoke-tokens";
  private static final String KEEP = "--keep-tokens";

  /** Empty if the arguments do not fit the command's usage. */
  public static Optional<RestoreCommand> parse(List<String> words) {
    List<String> files =
        words.stream().filter(word -> !word.equals(REVOKE) && !word.equals(KEEP)).toList();
    if (words.isEmpty()
        || files.size() > 1
        || files.stream().anyMatch(file -> file.isEmpty() || file.startsWith("-"))) {
      return Optional.empty();
    }
    if (words.contains(REVOKE) == words.contains(KEEP)) {
      throw new StartupException(
          "Nothing was restored. A token, SCIM token or invite that was revoked after the backup would work again. Give either "
              + REVOKE
              + ", which revokes them all, or "
              + KEEP
              + ", if you will repeat those revocations yourself.");
    }
    return Optional.of(
        new RestoreCommand(files.isEmpty() ? null : files.get(0), words.contains(REVOKE)));
  }
}
