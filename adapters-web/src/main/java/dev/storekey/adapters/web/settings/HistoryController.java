package dev.storekey.adapters.web.settings;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.json.Patches;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/storefront/shops/{shop}/settings/versions")
@ExecuteOn(TaskExecutors.BLOCKING)
record HistoryController(ReadSettings read, EditSettings edit) {
  @Serdeable
  record VersionList(
      List<VersionEntry> versions, @JsonProperty("next_cursor") @Nullable String nextCursor) {}

  @Get
  VersionList list(
      @Caller Actor actor,
      @PathVariable String shop,
      @QueryValue("theme_id") @Nullable String theme,
      @RequestBean Paging paging) {
    Page<VersionEntry> page =
        paging.read(
            next ->
                read.versions(actor, new ShopDomain(shop), new Target(theme), next)
                    .map(VersionEntry::of));
    return new VersionList(page.items(), Paging.cursorAfter(page));
  }

  @Get("/{n}")
  String one(
      @Caller Actor actor,
      @PathVariable String shop,
      @PathVariable String n,
      @QueryValue("theme_id") @Nullable String theme) {
    return SettingsReply.ofVersion(
        read.at(actor, new ShopDomain(shop), new Target(theme), Parse.version(n)));
  }

  @Get("/{a}/diff/{b}")
  String diff(
      @Caller Actor actor,
      @PathVariable String shop,
      @PathVariable String a,
      @PathVariable String b,
      @QueryValue("theme_id") @Nullable String theme) {
    Function<String, SettingsJson> at =
        number ->
            read.at(actor, new ShopDomain(shop), new Target(theme), Parse.version(number))
                .settings();
    return SettingsReply.ofPatch(Patches.between(at.apply(a), at.apply(b)));
  }

  @Post("/{n}/restore")
  String restore(
      @Caller Actor actor,
      @PathVariable String shop,
      @PathVariable String n,
      @QueryValue("theme_id") @Nullable String theme,
      @Body @Nullable ExpectedVersion request) {
    return SettingsReply.of(
        edit.restore(
            actor,
            new ShopDomain(shop),
            new Target(theme),
            Parse.version(n),
            ExpectedVersion.in(request)));
  }
}
