package dev.storekey.adapters.mcp;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.application.port.mail.PageLinks;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.application.settings.ReadDeployRequests;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.settings.RequestDeploy;
import dev.storekey.application.settings.RequestState;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.Note;
import dev.storekey.domain.settings.SettingChanges;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.ThemeStart;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.json.Patches;
import org.jspecify.annotations.Nullable;

/** The tools that prepare a change, and leave the live shop as it is. */
public final class StagingTools {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final String SOURCE = "mcp";

  private final ReadSettings settings;
  private final EditSettings edit;
  private final RequestDeploy requests;
  private final ReadDeployRequests answers;
  private final PageLinks links;

  public StagingTools(
      ReadSettings settings,
      EditSettings edit,
      RequestDeploy requests,
      ReadDeployRequests answers,
      PageLinks links) {
    this.settings = settings;
    this.edit = edit;
    this.requests = requests;
    this.answers = answers;
    this.links = links;
  }

  ObjectNode stageChange(Actor caller, Arguments arguments) {
    ShopDomain shop = arguments.shop();
    Target theme = arguments.target();
    NamedVersion read = arguments.version("theme_version");
    Snapshot head = settings.current(caller, shop, theme, read).snapshot();
    if (head.isSaved()
        && read.number() == null
        && !requireNonNull(head.version()).by().author().equals(caller.id())) {
      throw Refusal.invalid(
          "theme_version",
          "is required, since somebody else has staged changes on this theme. Use a new theme_id, or read this one with get_settings first");
    }
    Snapshot from = startOf(caller, shop, head, arguments.version("base_version").number());
    SettingsJson next = Patches.apply(arguments.json().path("patch"), from.settings());
    Snapshot saved =
        edit.save(
                caller,
                shop,
                theme,
                new EditSettings.Draft(
                    next,
                    NamedVersion.numbered(head.number()),
                    head.isSaved() ? NamedVersion.NONE : NamedVersion.numbered(from.number()),
                    SOURCE))
            .snapshot();
    ObjectNode result =
        NODES.objectNode().put("themeId", theme.theme()).put("version", saved.number());
    SettingChanges.between(from.settings(), next).lines().forEach(result.putArray("changes")::add);
    return result;
  }

  ObjectNode requestDeploy(Actor caller, Arguments arguments) {
    return resultOf(
        requests.request(
            caller,
            arguments.shop(),
            new RequestDeploy.Order(
                arguments.target(),
                arguments.version("theme_version"),
                Note.orNone(arguments.text("note")))));
  }

  ObjectNode getDeployRequest(Actor caller, Arguments arguments) {
    return resultOf(
        answers.one(caller, arguments.shop(), arguments.json().path("request_id").asText()));
  }

  /**
   * What the patch applies to: the theme as it is, or for a new one the live version that the agent
   * read.
   */
  private Snapshot startOf(Actor caller, ShopDomain shop, Snapshot theme, @Nullable Long base) {
    if (theme.isSaved()) {
      ThemeStart start = requireNonNull(theme.version()).start();
      if (base != null && (start == null || base != start.liveVersion())) {
        throw Refusal.invalid(
            "base_version",
            "is not the live version from which this theme began. Use a new theme_id to start from it");
      }
      return theme;
    }
    if (base == null) {
      throw Refusal.invalid(
          "base_version",
          "is required to start a theme. Give the version that get_settings gave for the live settings");
    }
    // Version 0 is the defaults, which no history has.
    return base == 0
        ? new Snapshot(null, settings.defaults(caller))
        : settings.at(caller, shop, Target.LIVE, base);
  }

  private ObjectNode resultOf(RequestState state) {
    DeployRequest.Decision decision = state.decision();
    return NODES
        .objectNode()
        .put("requestId", state.request().id())
        .put("url", links.toReview(state.request()))
        .put("status", state.status().code())
        .put("message", requireNonNullElse(state.obstacle(), state.inWords()))
        .put(
            "decisionNote",
            decision == null || decision.note() == null ? null : decision.note().text());
  }
}
