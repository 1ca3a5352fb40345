package dev.storekey.adapters.mcp;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.json.SettingsTree;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Every tool, by the name that it has in {@code mcp/tools.json}, whichever revision of the protocol
 * calls it.
 */
public final class Toolbox {
  private static final Logger LOG = LoggerFactory.getLogger(Toolbox.class);

  /** A tool that can change a live shop is listed only for a caller who holds these scopes. */
  private static final Map<String, List<Scope>> LISTED_WITH =
      Map.of(
          "deploy",
          List.of(Scope.SETTINGS_DEPLOY_LIVE),
          "rollback",
          List.of(Target.LIVE.scopesToWrite()));

  private final Map<String, BiFunction<Actor, Arguments, ObjectNode>> tools;

  /** {@code structured} is null for a refusal, which {@code text} explains. */
  record Outcome(String text, @Nullable ObjectNode structured) {}

  public Toolbox(ReadingTools reading, StagingTools staging, LiveTools live) {
    tools =
        Map.of(
            "list_shops",
            reading::listShops,
            "get_settings",
            reading::getSettings,
            "list_themes",
            reading::listThemes,
            "diff",
            reading::diff,
            "history",
            reading::history,
            "stage_change",
            staging::stageChange,
            "request_deploy",
            staging::requestDeploy,
            "get_deploy_request",
            staging::getDeployRequest,
            "deploy",
            live::deploy,
            "rollback",
            live::rollBack);
  }

  static boolean isListedFor(Actor caller, String tool) {
    return LISTED_WITH.getOrDefault(tool, List.of()).stream().allMatch(caller::holds);
  }

  Outcome call(String tool, Actor caller, JsonNode arguments) {
    try {
      ObjectNode result = requireNonNull(tools.get(tool)).apply(caller, new Arguments(arguments));
      return new Outcome(SettingsTree.textOf(result), result);
    } catch (Refusal e) {
      if (e.isOutage()) {
        LOG.warn("The tool {} failed: {}", tool, e.detail(), e.getCause());
      }
      return new Outcome(e.reason().code() + ": " + adviceOn(e, tool), null);
    } catch (RuntimeException e) {
      // The SDK would send the caller its message.
      LOG.error("The tool {} failed", tool, e);
      return new Outcome(
          Reason.INTERNAL_ERROR.code()
              + ": Storekey failed, and its log has the cause. Tell your user.",
          null);
    }
  }

  /** What to do next, in the names of the tools. */
  private static String adviceOn(Refusal refusal, String tool) {
    return switch (refusal.reason()) {
      case APPROVAL_REQUIRED ->
          "In this workspace a person must approve each change to a live shop. Call request_deploy, and give your user its url.";
      case INSUFFICIENT_SCOPE ->
          "You were not given "
              + refusal.extensions().get("missing_scopes")
              + (LISTED_WITH.containsKey(tool)
                  ? ". Stage the change, call request_deploy, and give your user its url."
                  : ". Ask your user to connect you again, and to allow it.");
      case SHOP_NOT_OWNED, SHOP_NOT_IN_GRANT ->
          "You cannot work on that shop. Call list_shops for those that you can.";
      case VERSION_CONFLICT ->
          "It is at version "
              + refusal.extensions().get("currentVersion")
              + ", which is not the one that you read. Call get_settings again, and then repeat your change.";
      case LIVE_CHANGED ->
          tool.equals("deploy")
              ? "The live shop has changed since this theme began. Call diff, and then deploy with on_live_change set to merge."
              : "This would also undo what was saved after the deploy. Call history, ask your user, and then name live_version.";
      case MERGE_CONFLICT ->
          "The theme and the live shop have changed the same settings. Call get_settings, and stage your change on a new theme.";
      default -> refusal.detail();
    };
  }
}
