package dev.storekey.adapters.mcp;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.settings.CompareTheme;
import dev.storekey.application.settings.ListStagedThemes;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.Shop;
import dev.storekey.domain.settings.Authorship;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.SettingChanges;
import dev.storekey.domain.settings.SettingPath;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Reason;
import dev.storekey.json.Patches;
import dev.storekey.json.SettingsTree;
import org.jspecify.annotations.Nullable;

/** The tools that change nothing. */
public final class ReadingTools {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final int VERSIONS = 25;
  private static final int MAX_CONFLICTS = 100;

  private final ReadAccount account;
  private final ReadSettings settings;
  private final ListStagedThemes themes;
  private final CompareTheme comparisons;

  public ReadingTools(
      ReadAccount account,
      ReadSettings settings,
      ListStagedThemes themes,
      CompareTheme comparisons) {
    this.account = account;
    this.settings = settings;
    this.themes = themes;
    this.comparisons = comparisons;
  }

  ObjectNode listShops(Actor caller, Arguments arguments) {
    Page<Shop> page = account.shops(caller, arguments.page());
    ObjectNode result = NODES.objectNode();
    ArrayNode shops = result.putArray("shops");
    page.items()
        .forEach(
            shop ->
                shops.addObject().put("domain", shop.domain().value()).put("name", shop.name()));
    Scope.namesOf(caller.grant().scopes()).forEach(result.putArray("scopes")::add);
    return result
        .put("liveChangesNeedApproval", caller.rules().needApproval())
        .put("next", nextKeyOf(page));
  }

  ObjectNode getSettings(Actor caller, Arguments arguments) {
    Long number = arguments.version("version").number();
    Snapshot found =
        number == null
            ? settings.current(caller, arguments.shop(), arguments.target()).snapshot()
            : settings.at(caller, arguments.shop(), arguments.target(), number);
    if (!arguments.target().isLive() && !found.isSaved()) {
      throw Reason.NOT_FOUND.because(
          "That theme has nothing staged. Leave theme_id out to read the live settings.");
    }
    return NODES
        .objectNode()
        .put("version", found.number())
        .set(
            "settings",
            SettingsTree.at(found.settings(), requireNonNullElse(arguments.text("pointer"), "")));
  }

  ObjectNode listThemes(Actor caller, Arguments arguments) {
    Page<ListStagedThemes.Staged> page = themes.of(caller, arguments.shop(), arguments.page());
    ObjectNode result = NODES.objectNode();
    ArrayNode list = result.putArray("themes");
    for (ListStagedThemes.Staged staged : page.items()) {
      Authorship by = staged.version().by();
      list.addObject()
          .put("themeId", staged.theme())
          .put("version", staged.version().number())
          .put("updatedBy", requireNonNullElse(by.display(), by.author().value()))
          .put("differsFromLive", staged.differsFromLive());
    }
    return result.put("next", nextKeyOf(page));
  }

  /**
   * With a conflict, only a deploy that replaces the live settings can be made, so that is what is
   * shown.
   */
  ObjectNode diff(Actor caller, Arguments arguments) {
    CompareTheme.Comparison both =
        comparisons.withLive(caller, arguments.shop(), arguments.target(), NamedVersion.NONE);
    SettingsJson live = both.live().settings();
    SettingsJson next = both.merge().deployable();
    ObjectNode result =
        NODES
            .objectNode()
            .put("liveVersion", both.live().number())
            .put("themeVersion", both.staged().number());
    SettingChanges.between(live, next).lines().forEach(result.putArray("changes")::add);
    both.merge().conflicts().stream()
        .limit(MAX_CONFLICTS)
        .map(SettingPath::pointer)
        .forEach(result.putArray("conflicts")::add);
    return result.set("patch", Patches.between(live, next));
  }

  ObjectNode history(Actor caller, Arguments arguments) {
    Long before = arguments.version("before_version").number();
    Page<Version> page =
        settings.versions(
            caller,
            arguments.shop(),
            arguments.target(),
            new PageRequest(VERSIONS, before == null ? Position.START : Position.numbered(before)));
    ObjectNode result = NODES.objectNode();
    ArrayNode list = result.putArray("versions");
    for (Version version : page.items()) {
      Authorship by = version.by();
      list.addObject()
          .put("version", version.number())
          .put("eventType", version.event().code())
          .put("authorId", by.author().value())
          .put("authorDisplay", by.display())
          .put("changeSource", by.source())
          .put("createdAt", by.at().toString())
          .put(
              "requestedByDisplay", version.request() == null ? null : version.request().display());
    }
    return result.put("next", page.next() == null ? null : Long.valueOf(page.next().rank()));
  }

  private static @Nullable String nextKeyOf(Page<?> page) {
    return page.next() == null ? null : page.next().key();
  }
}
