package dev.storekey.adapters.web.workspace;

import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.browser.SentCookies;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.gate.PersonOrOperator;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.workspace.ChooseWorkspace;
import dev.storekey.application.workspace.ResetWorkspace;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/tenants")
@ExecuteOn(TaskExecutors.BLOCKING)
record WorkspacesController(
    AuthenticatePerson people, ChooseWorkspace choose, ResetWorkspace reset, Cookies cookies) {
  @SnakeCase
  record GroupRequest(String group) implements JsonBody {

    AccountId id() {
      return Parse.as("group", group, AccountId::new);
    }
  }

  @SnakeCase
  record Workspace(String group, String tenantSchema, String displayName, @Nullable String role) {

    static Workspace of(ChooseWorkspace.Workspace workspace) {
      Account account = workspace.account();
      return new Workspace(
          account.id().value(),
          account.tenant().schema().value(),
          account.name(),
          Parse.orNull(workspace.role(), AssignedRole::name));
    }
  }

  @SnakeCase
  record WorkspaceList(List<Workspace> workspaces, @Nullable String nextCursor) {}

  @Get("/mine")
  WorkspaceList mine(@Caller Person person, @RequestBean Paging paging) {
    Page<Workspace> page = paging.read(next -> choose.mine(person, next).map(Workspace::of));
    return new WorkspaceList(page.items(), Paging.cursorAfter(page));
  }

  @Post("/select")
  HttpResponse<Workspace> select(@Caller Person person, @Body GroupRequest request) {
    ChooseWorkspace.Selected selected = choose.select(person, request.id());
    return HttpResponse.ok(Workspace.of(selected.workspace()))
        .cookie(cookies.of(Cookies.WORKSPACE, selected.cookie(), selected.cookieLifetime()));
  }

  @Get("/current")
  Workspace current(@Caller PersonOrOperator caller, HttpRequest<?> request) {
    return Workspace.of(
        choose.current(caller.person(), SentCookies.of(request).joined(Cookies.WORKSPACE)));
  }

  @Post("/reset")
  Workspace reset(@Caller Person person, @Body GroupRequest request) {
    return Workspace.of(
        new ChooseWorkspace.Workspace(reset.reset(people.in(person, request.id())), Role.OWNER));
  }
}
