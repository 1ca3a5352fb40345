package dev.storekey.adapters.web.settings;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.load.PassesSettingsThrough;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.ShopDomain;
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
@PassesSettingsThrough
record SettingsController(ReadSettings read, EditSettings edit) {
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
      @QueryValue @Nullable Long expectedVersion,
      @QueryValue @Nullable String expectedVersionTag) {
    edit.delete(
        actor,
        new ShopDomain(shop),
        new Target(theme),
        NamedVersion.in("expectedVersion", expectedVersion, expectedVersionTag));
  }
}
