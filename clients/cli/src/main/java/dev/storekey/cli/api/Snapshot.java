package dev.storekey.cli.api;

import dev.storekey.cli.json.JsonObject;
import java.util.Optional;

/** One version of a shop's live or staged settings. {@code reply} is the server's full response. */
public record Snapshot(Target target, long version, JsonObject settings, JsonObject reply) {
  static Snapshot of(Target target, JsonObject reply) {
    return new Snapshot(
        target,
        reply.wholeNumber("version").orElseThrow(() -> Reply.lacks("version")),
        reply.object("settings").orElseThrow(() -> Reply.lacks("settings")),
        reply);
  }

  public String name() {
    return target.nameAt(version);
  }

  /** Whether the settings were never saved, or have been deleted. */
  public boolean isAbsent() {
    return version == 0 || reply.text("eventType").equals(Optional.of("delete"));
  }

  public boolean isDeploy() {
    return reply.text("eventType").equals(Optional.of("deploy"));
  }

  public Optional<String> publishStatus() {
    return reply.text("publishStatus").filter(status -> !status.equals("none"));
  }
}
