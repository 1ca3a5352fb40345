package dev.storekey.cli.api;

import dev.storekey.cli.json.JsonObject;

/** The versions that a write was decided on. The server refuses it if they have moved. */
public record Expected(JsonObject fields) {
  /** For a credential that may write and may not read. */
  public static Expected nothing() {
    return new Expected(JsonObject.empty());
  }

  public static Expected current(Snapshot current) {
    return new Expected(JsonObject.empty().with("expectedVersion", current.version()));
  }

  public Expected andStaged(Snapshot staged) {
    return new Expected(fields.with("expectedStagedVersion", staged.version()));
  }
}
