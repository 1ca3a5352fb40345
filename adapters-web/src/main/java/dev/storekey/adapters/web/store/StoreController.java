package dev.storekey.adapters.web.store;

import dev.storekey.adapters.web.account.MemberList;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.settings.SaveRequest;
import dev.storekey.adapters.web.settings.SettingsReply;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.settings.Target;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/store")
@ExecuteOn(TaskExecutors.BLOCKING)
record StoreController(ReadAccount account, ReadSettings read, EditSettings edit) {
  @Get("/profile")
  Profile profile(@Caller StoreActor actor) {
    return Profile.of(actor.login().user(), actor.email(), actor.binding());
  }

  @Get("/team")
  MemberList team(@Caller StoreActor actor, @RequestBean Paging paging) {
    return MemberList.of(paging.read(next -> account.team(actor, next)));
  }

  @Get("/settings")
  String settings(@Caller StoreActor actor, @QueryValue("theme_id") @Nullable String theme) {
    return SettingsReply.of(read.current(actor, actor.binding().domain(), new Target(theme)));
  }

  @Post("/settings")
  String save(
      @Caller StoreActor actor,
      @QueryValue("theme_id") @Nullable String theme,
      @Body SaveRequest request) {
    return SettingsReply.of(
        edit.save(actor, actor.binding().domain(), new Target(theme), request.draft()));
  }
}
