package dev.storekey.adapters.web.settings;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.application.settings.DeploySettings;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.ShopDomain;
import io.micronaut.core.annotation.Introspected;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/storefront/shops/{shop}/settings")
@ExecuteOn(TaskExecutors.BLOCKING)
final class SettingsController {
  private final ReadSettings read;
  private final EditSettings edit;
  private final DeploySettings deploys;

  @Introspected
  record DeployRequest(
      String themeId, @Nullable Long expectedVersion, @Nullable Long expectedStagedVersion)
      implements JsonBody {}

  SettingsController(ReadSettings read, EditSettings edit, DeploySettings deploys) {
    this.read = read;
    this.edit = edit;
    this.deploys = deploys;
  }

  @Get
  String current(
      @Caller Actor actor,
      @PathVariable String shop,
      @QueryValue("theme_id") @Nullable String theme) {
    return SettingsReply.of(read.current(actor, new ShopDomain(shop), new Target(theme)));
  }

  @Post
  String save(
      @Caller Actor actor,
      @PathVariable String shop,
      @QueryValue("theme_id") @Nullable String theme,
      @Body SaveRequest request) {
    return SettingsReply.of(
        edit.save(actor, new ShopDomain(shop), new Target(theme), request.draft()));
  }

  @Delete(consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void delete(
      @Caller Actor actor,
      @PathVariable String shop,
      @QueryValue("theme_id") @Nullable String theme,
      @QueryValue @Nullable Long expectedVersion) {
    edit.delete(actor, new ShopDomain(shop), new Target(theme), expectedVersion);
  }

  @Post("/deploy")
  String deploy(@Caller Actor actor, @PathVariable String shop, @Body DeployRequest request) {
    Target theme = Target.staged("themeId", request.themeId());
    return SettingsReply.of(
        deploys.deploy(
            actor,
            new ShopDomain(shop),
            theme,
            request.expectedVersion(),
            request.expectedStagedVersion()));
  }

  @Get("/deploy/rollback")
  String previewRollback(@Caller Actor actor, @PathVariable String shop) {
    return SettingsReply.ofVersion(deploys.previewRollback(actor, new ShopDomain(shop)));
  }

  @Post("/deploy/rollback")
  String rollBack(
      @Caller Actor actor, @PathVariable String shop, @Body @Nullable ExpectedVersion request) {
    return SettingsReply.of(
        deploys.rollBack(actor, new ShopDomain(shop), ExpectedVersion.in(request)));
  }
}
