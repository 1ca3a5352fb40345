package dev.storekey.adapters.web.settings;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.storekey.adapters.web.console.page.ConsoleLinks;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.MayBeNull;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.settings.ApproveDeploy;
import dev.storekey.application.settings.CloseRequest;
import dev.storekey.application.settings.ReadDeployRequests;
import dev.storekey.application.settings.RequestDeploy;
import dev.storekey.application.settings.RequestState;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.Note;
import dev.storekey.domain.settings.OnLiveChange;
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
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/storefront/shops/{shop}/settings/deploy-requests")
@ExecuteOn(TaskExecutors.BLOCKING)
record DeployRequestsController(
    RequestDeploy requests,
    ReadDeployRequests read,
    ApproveDeploy approvals,
    CloseRequest close,
    ConsoleLinks links) {
  @Introspected
  record Asking(
      String themeId,
      @MayBeNull @Nullable String note,
      @Nullable Long expectedStagedVersion,
      @Nullable String expectedStagedVersionTag)
      implements JsonBody {
    RequestDeploy.Order order() {
      return new RequestDeploy.Order(
          Target.staged("themeId", themeId),
          NamedVersion.in("expectedStagedVersion", expectedStagedVersion, expectedStagedVersionTag),
          Note.orNone(note));
    }
  }

  @Introspected
  record Approval(
      @Nullable String onLiveChange,
      @Nullable Long expectedVersion,
      @Nullable String expectedVersionTag)
      implements JsonBody {}

  @Introspected
  record Declining(@MayBeNull @Nullable String note) implements JsonBody {}

  @Serdeable
  record RequestList(
      List<DeployRequestEntry> requests,
      @JsonProperty("next_cursor") @Nullable String nextCursor) {}

  @Post
  @Status(HttpStatus.CREATED)
  DeployRequestEntry request(@Caller Actor actor, @PathVariable String shop, @Body Asking body) {
    return entryOf(requests.request(actor, new ShopDomain(shop), body.order()));
  }

  @Get
  RequestList list(@Caller Actor actor, @PathVariable String shop, @RequestBean Paging paging) {
    Page<DeployRequestEntry> page =
        paging.read(next -> read.of(actor, new ShopDomain(shop), next).map(this::entryOf));
    return new RequestList(page.items(), Paging.cursorAfter(page));
  }

  @Get("/{id}")
  DeployRequestEntry one(@Caller Actor actor, @PathVariable String shop, @PathVariable String id) {
    return entryOf(read.one(actor, new ShopDomain(shop), id));
  }

  @Post("/{id}/approve")
  String approve(
      @Caller SessionActor actor,
      @PathVariable String shop,
      @PathVariable String id,
      @Body @Nullable Approval body) {
    Approval given = requireNonNullElse(body, new Approval(null, null, null));
    return SettingsReply.of(
        approvals.approve(
            actor,
            new ShopDomain(shop),
            id,
            OnLiveChange.parse(given.onLiveChange()),
            NamedVersion.in(
                "expectedVersion", given.expectedVersion(), given.expectedVersionTag())));
  }

  @Post("/{id}/decline")
  DeployRequestEntry decline(
      @Caller SessionActor actor,
      @PathVariable String shop,
      @PathVariable String id,
      @Body @Nullable Declining body) {
    return entryOf(
        close.decline(
            actor, new ShopDomain(shop), id, Note.orNone(body == null ? null : body.note())));
  }

  @Delete(value = "/{id}", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void withdraw(@Caller Actor actor, @PathVariable String shop, @PathVariable String id) {
    close.withdraw(actor, new ShopDomain(shop), id);
  }

  private DeployRequestEntry entryOf(RequestState state) {
    return DeployRequestEntry.of(state, links);
  }
}
