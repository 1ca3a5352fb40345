package dev.storekey.cli.api;

import dev.storekey.cli.json.JsonObject;

/**
 * The versions that a write expects. The server refuses the write if they are no longer current.
 */
public record ExpectedVersions(JsonObject fields) {
  /** Expects no particular version, for a credential that may write but not read. */
  public static ExpectedVersions nothing() {
    return new ExpectedVersions(JsonObject.empty());
  }

  public static ExpectedVersions current(Snapshot current) {
    return new ExpectedVersions(JsonObject.empty().with("expectedVersion", current.version()));
  }

  public ExpectedVersions andStaged(Snapshot staged) {
    return new ExpectedVersions(fields.with("expectedStagedVersion", staged.version()));
  }
}
