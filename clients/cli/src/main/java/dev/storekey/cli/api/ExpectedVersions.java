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

  public static ExpectedVersions numbered(long version) {
    return new ExpectedVersions(JsonObject.empty().with("expectedVersion", version));
  }

  public static ExpectedVersions current(Snapshot current) {
    return nothing().and("expectedVersion", current);
  }

  public ExpectedVersions andStaged(Snapshot staged) {
    return and("expectedStagedVersion", staged);
  }

  /** For a request, which names no live version. */
  public ExpectedVersions stagedOnly() {
    return new ExpectedVersions(fields.without("expectedVersion").without("expectedVersionTag"));
  }

  /** Adds the live version from which a theme's settings were made. */
  public ExpectedVersions andBase(long version) {
    return new ExpectedVersions(fields.with("baseVersion", version));
  }

  /** The tag tells the version from one that gets the same number after a reset. */
  private ExpectedVersions and(String field, Snapshot snapshot) {
    JsonObject numbered = fields.with(field, snapshot.version());
    return new ExpectedVersions(
        snapshot
            .reply()
            .text("versionTag")
            .map(tag -> numbered.with(field + "Tag", tag))
            .orElse(numbered));
  }
}
