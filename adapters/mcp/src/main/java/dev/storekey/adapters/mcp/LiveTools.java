package dev.storekey.adapters.mcp;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.storekey.application.settings.DeploySettings;
import dev.storekey.application.settings.RollBackDeploy;
import dev.storekey.application.settings.SettingsView;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.settings.OnLiveChange;

/** The tools that change the live shop. */
public final class LiveTools {

  private final DeploySettings deploys;
  private final RollBackDeploy rollbacks;

  public LiveTools(DeploySettings deploys, RollBackDeploy rollbacks) {
    this.deploys = deploys;
    this.rollbacks = rollbacks;
  }

  ObjectNode deploy(Actor caller, Arguments arguments) {
    return resultOf(
        deploys.deploy(
            caller,
            arguments.shop(),
            new DeploySettings.Order(
                arguments.target(),
                OnLiveChange.parse(arguments.text("on_live_change")),
                arguments.version("live_version"),
                arguments.version("theme_version"))));
  }

  ObjectNode rollBack(Actor caller, Arguments arguments) {
    return resultOf(
        rollbacks.rollBack(caller, arguments.shop(), arguments.version("live_version")));
  }

  private static ObjectNode resultOf(SettingsView live) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("version", live.snapshot().number())
        .put("publishStatus", live.publishStatus().code());
  }
}
