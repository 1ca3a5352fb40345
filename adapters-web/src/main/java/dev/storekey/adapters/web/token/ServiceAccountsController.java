package dev.storekey.adapters.web.token;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.Versions;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.team.ManageServiceAccounts;
import dev.storekey.application.token.IssueServiceToken;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.ServiceAccount;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/storefront/auth/service-accounts")
@ExecuteOn(TaskExecutors.BLOCKING)
record ServiceAccountsController(ManageServiceAccounts services, IssueServiceToken issue) {
  @SnakeCase
  record Creation(String name, String role, @Nullable List<String> shops) implements JsonBody {}

  @SnakeCase
  record Change(@Nullable String name, @Nullable String role, @Nullable List<String> shops)
      implements JsonBody {}

  @SnakeCase
  record Entry(
      String serviceAccountId,
      String name,
      String role,
      List<String> shops,
      String createdBy,
      Instant createdAt) {
    static Entry of(ServiceAccount service) {
      return new Entry(
          service.id().value(),
          service.name(),
          service.role().name(),
          service.shops().names(),
          ActorId.of(service.createdBy()).value(),
          service.createdAt());
    }
  }

  @SnakeCase
  record Listing(List<Entry> serviceAccounts, @Nullable String nextCursor) {}

  @Post
  @Status(HttpStatus.CREATED)
  Entry create(@Caller SessionActor owner, @Body Creation request) {
    ShopSet shops = request.shops() == null ? ShopSet.ALL : ShopSet.parse(request.shops());
    return Entry.of(services.create(owner, request.name(), request.role(), shops));
  }

  @Get
  Listing list(@Caller SessionActor owner, @RequestBean Paging paging) {
    Page<Entry> page = paging.read(next -> services.list(owner, next).map(Entry::of));
    return new Listing(page.items(), Paging.cursorAfter(page));
  }

  @Get("/{service_account_id}")
  HttpResponse<Entry> one(
      @Caller SessionActor owner, @PathVariable("service_account_id") String id) {
    return reply(services.one(owner, id));
  }

  @Put("/{service_account_id}")
  HttpResponse<Entry> change(
      @Caller SessionActor owner,
      @PathVariable("service_account_id") String id,
      @Body Change request,
      HttpRequest<?> http) {
    return reply(
        services.change(
            owner,
            id,
            new ManageServiceAccounts.Change(
                request.name(), request.role(), Parse.orNull(request.shops(), ShopSet::parse)),
            Versions.expectedBy(http)));
  }

  @Delete(value = "/{service_account_id}", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void delete(
      @Caller SessionActor owner,
      @PathVariable("service_account_id") String id,
      HttpRequest<?> http) {
    services.delete(owner, id, Versions.expectedBy(http));
  }

  @Post("/{service_account_id}/tokens")
  @Status(HttpStatus.CREATED)
  NewToken createToken(
      @Caller SessionActor owner,
      @PathVariable("service_account_id") String id,
      @Body TokensController.CreateTokenRequest request) {
    return NewToken.of(issue.issue(owner, id, request.order()));
  }

  private static HttpResponse<Entry> reply(ServiceAccount service) {
    return Versions.tagged(HttpResponse.ok(Entry.of(service)), service.version());
  }
}
