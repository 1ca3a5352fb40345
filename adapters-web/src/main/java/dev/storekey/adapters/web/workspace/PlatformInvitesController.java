package dev.storekey.adapters.web.workspace;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.TypedEmails;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.platform.InspectAccount;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.workspace.InviteForPlatform;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.AccountId;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/service/accounts/{account_id}/invites")
@ExecuteOn(TaskExecutors.BLOCKING)
record PlatformInvitesController(
    InviteForPlatform invites, InspectAccount inspect, PublicUrl server, WebSettings settings) {
  @SnakeCase
  record InviteRequest(
      String email,
      String role,
      @Nullable List<String> shops,
      @Nullable Long accessDays,
      @Nullable String returnTo,
      @Nullable Boolean send)
      implements JsonBody {}

  @Post
  NewInvite create(
      @Caller Operator operator,
      @PathVariable("account_id") String id,
      @Body InviteRequest request) {
    return NewInvite.of(
        invites.create(
            operator,
            new AccountId(id),
            new InviteForPlatform.Order(
                TypedEmails.parse(request.email()),
                request.role(),
                Parse.orNull(request.shops(), ShopSet::parse),
                request.accessDays(),
                Parse.orNull(request.returnTo(), settings.origins()::returnAddress)),
            requireNonNullElse(request.send(), true)),
        server);
  }

  @Get
  InvitesController.InviteList list(
      @Caller PlatformReader reader,
      @PathVariable("account_id") String id,
      @RequestBean Paging paging) {
    Page<InvitesController.InviteEntry> page =
        paging
            .read(inspect.open(reader, new AccountId(id))::invites)
            .map(InvitesController.InviteEntry::of);
    return new InvitesController.InviteList(page.items(), Paging.cursorAfter(page));
  }
}
