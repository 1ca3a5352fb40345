package dev.storekey.adapters.web.workspace;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.JsonBody;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Versions;
import dev.storekey.adapters.web.http.reply.SavedReply;
import dev.storekey.adapters.web.http.reply.SnakeCase;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.team.DefineRoles;
import dev.storekey.application.team.ListRoles;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.shared.AccountId;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/tenants/{group}/roles")
@ExecuteOn(TaskExecutors.BLOCKING)
record RolesController(AuthenticatePerson people, ListRoles roles, DefineRoles define) {
  @SnakeCase
  record RoleDefinition(List<String> scopes, @Nullable String description) implements JsonBody {}

  @SnakeCase
  record RoleEntry(String name, String description, List<String> scopes, boolean builtin) {
    static RoleEntry of(ListRoles.Listed listed) {
      return new RoleEntry(
          listed.role().name(),
          listed.description(),
          Scope.namesOf(listed.scopes()),
          listed.isBuiltIn());
    }

    static HttpResponse<RoleEntry> reply(ListRoles.Listed role) {
      return Versions.tagged(HttpResponse.ok(of(role)), role.version());
    }

    static HttpResponse<RoleEntry> reply(Saved<ListRoles.Listed> saved) {
      return Versions.tagged(SavedReply.of(saved, of(saved.value())), saved.value().version());
    }
  }

  @SnakeCase
  record RoleList(List<RoleEntry> roles, @Nullable String nextCursor) {
    static RoleList of(ListRoles.All roles, Paging paging) {
      Page<RoleEntry> page = paging.read(next -> roles.page(next).map(RoleEntry::of));
      return new RoleList(page.items(), Paging.cursorAfter(page));
    }
  }

  @Get
  RoleList list(@Caller Person person, @PathVariable String group, @RequestBean Paging paging) {
    return RoleList.of(roles.of(people.in(person, new AccountId(group))), paging);
  }

  @Get("/{name}")
  HttpResponse<RoleEntry> one(
      @Caller Person person, @PathVariable String group, @PathVariable String name) {
    return RoleEntry.reply(roles.of(people.in(person, new AccountId(group))).named(name));
  }

  @Put("/{name}")
  HttpResponse<RoleEntry> put(
      @Caller Person person,
      @PathVariable String group,
      @PathVariable String name,
      @Body RoleDefinition request,
      HttpRequest<?> http) {
    return RoleEntry.reply(
        define.put(
            Administrator.of(people.in(person, new AccountId(group))),
            name,
            request.scopes(),
            request.description(),
            Versions.expectedBy(http)));
  }

  @Delete(value = "/{name}", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void delete(
      @Caller Person person,
      @PathVariable String group,
      @PathVariable String name,
      HttpRequest<?> http) {
    define.delete(
        Administrator.of(people.in(person, new AccountId(group))), name, Versions.expectedBy(http));
  }
}
