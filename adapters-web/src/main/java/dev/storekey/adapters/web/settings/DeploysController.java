package dev.storekey.adapters.web.settings;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.application.settings.DeploySettings;
import dev.storekey.application.settings.RollBackDeploy;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.OnLiveChange;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.ShopDomain;
import io.micronaut.core.annotation.Introspected;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/storefront/shops/{shop}/settings/deploy")
@ExecuteOn(TaskExecutors.BLOCKING)
record DeploysController(DeploySettings deploys, RollBackDeploy rollbacks) {
  @Introspected
  record DeployBody(
      String themeId,
      @Nullable String onLiveChange,
      @Nullable Long expectedVersion,
      @Nullable String expectedVersionTag,
      @Nullable Long expectedStagedVersion,
      @Nullable String expectedStagedVersionTag)
      implements JsonBody {

    DeploySettings.Order order() {
      return new DeploySettings.Order(
          Target.staged("themeId", themeId),
          OnLiveChange.parse(onLiveChange),
          NamedVersion.in("expectedVersion", expectedVersion, expectedVersionTag),
          NamedVersion.in(
              "expectedStagedVersion", expectedStagedVersion, expectedStagedVersionTag));
    }
  }

  @Get
  String preview(
      @Caller Actor actor,
      @PathVariable String shop,
      @QueryValue("theme_id") String theme,
      @QueryValue @Nullable String onLiveChange) {
    return SettingsReply.bare(
            deploys.preview(
                actor, new ShopDomain(shop), new Target(theme), OnLiveChange.parse(onLiveChange)))
        .toString();
  }

  @Post
  String deploy(@Caller Actor actor, @PathVariable String shop, @Body DeployBody request) {
    return SettingsReply.of(deploys.deploy(actor, new ShopDomain(shop), request.order()));
  }

  @Get("/rollback")
  String previewRollback(@Caller Actor actor, @PathVariable String shop) {
    return SettingsReply.ofRollback(rollbacks.preview(actor, new ShopDomain(shop)));
  }

  @Post("/rollback")
  String rollBack(
      @Caller Actor actor, @PathVariable String shop, @Body @Nullable ExpectedVersion request) {
    return SettingsReply.of(
        rollbacks.rollBack(actor, new ShopDomain(shop), ExpectedVersion.in(request)));
  }
}
