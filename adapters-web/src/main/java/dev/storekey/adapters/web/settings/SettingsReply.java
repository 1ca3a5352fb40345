package dev.storekey.adapters.web.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.storekey.application.settings.RollBackDeploy;
import dev.storekey.application.settings.SettingsView;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Version;
import dev.storekey.json.SettingsTree;
import java.util.Optional;

/**
 * Builds the replies that carry settings. They are written with Jackson, because Micronaut Serde
 * cannot embed JSON text unchanged.
 */
public final class SettingsReply {
  private static final int MAX_LATER_VERSIONS = 100;

  private SettingsReply() {}

  public static String of(SettingsView view) {
    Optional<Version> version = Optional.ofNullable(view.snapshot().version());
    Optional<Authorship> by = version.map(Version::by);
    Optional<String> author = by.map(each -> each.author().value());
    return withRequest(view.snapshot())
        .put("versionTag", view.tag())
        .put("updatedBy", author.orElse(null))
        .put("updatedByDisplay", by.map(Authorship::display).orElse(null))
        .put("lastUpdated", by.map(each -> each.at().toString()).orElse(null))
        .put("changeSource", by.map(Authorship::source).orElse(null))
        .put("eventType", version.map(each -> each.event().code()).orElse(null))
        .put(
            "deployedBy",
            version
                .filter(each -> each.event() == EventType.DEPLOY)
                .flatMap(any -> author)
                .orElse(null))
        .put("publishStatus", view.publishStatus().code())
        .put("publishError", view.publishFailure())
        .put("settingsWithheld", view.withheld())
        .toString();
  }

  static String ofVersion(Snapshot snapshot) {
    return described(snapshot).toString();
  }

  static String ofPatch(JsonNode operations) {
    return SettingsTree.textOf(JsonNodeFactory.instance.objectNode().set("patch", operations));
  }

  static String ofRollback(RollBackDeploy.Plan plan) {
    ObjectNode reply = described(plan.target());
    ArrayNode later = reply.putArray("laterVersions");
    plan.later().stream().limit(MAX_LATER_VERSIONS).map(Version::number).forEach(later::add);
    return reply.toString();
  }

  private static ObjectNode described(Snapshot snapshot) {
    Optional<VersionEntry> entry = Optional.ofNullable(snapshot.version()).map(VersionEntry::of);
    return withRequest(snapshot)
        .put("authorId", entry.map(VersionEntry::authorId).orElse(null))
        .put("authorDisplay", entry.map(VersionEntry::authorDisplay).orElse(null))
        .put("eventType", entry.map(VersionEntry::eventType).orElse(null))
        .put("changeSource", entry.map(VersionEntry::changeSource).orElse(null))
        .put("createdAt", entry.map(each -> each.createdAt().toString()).orElse(null));
  }

  /** The reply for the public route, which leaves out who wrote the settings. */
  static String ofPublic(Snapshot snapshot) {
    return numbered(snapshot).toString();
  }

  static ObjectNode bare(SettingsJson settings) {
    return JsonNodeFactory.instance
        .objectNode()
        .putRawValue("settings", new RawValue(settings.text()));
  }

  private static ObjectNode numbered(Snapshot snapshot) {
    return bare(snapshot.settings()).put("version", snapshot.number());
  }

  private static ObjectNode withRequest(Snapshot snapshot) {
    Optional<VersionEntry> entry = Optional.ofNullable(snapshot.version()).map(VersionEntry::of);
    return numbered(snapshot)
        .put("requestId", entry.map(VersionEntry::requestId).orElse(null))
        .put("requestedBy", entry.map(VersionEntry::requestedBy).orElse(null))
        .put("requestedByDisplay", entry.map(VersionEntry::requestedByDisplay).orElse(null));
  }
}
