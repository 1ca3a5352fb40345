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
import dev.storekey.application.team.ManageRoles;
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
record RolesController(AuthenticatePerson people, ManageRoles roles) {
  @SnakeCase
  record RoleDefinition(List<String> scopes, @Nullable String description) implements JsonBody {}

  @SnakeCase
  record RoleEntry(String name, String description, List<String> scopes, boolean builtin) {
    static RoleEntry of(ManageRoles.Listed listed) {
      return new RoleEntry(
          listed.role().name(),
          listed.description(),
          Scope.namesOf(listed.scopes()),
          listed.isBuiltIn());
    }
  }

  @SnakeCase
  record RoleList(List<RoleEntry> roles, @Nullable String nextCursor) {}

  @Get
  RoleList list(@Caller Person person, @PathVariable String group, @RequestBean Paging paging) {
    Page<RoleEntry> page =
        paging.read(
            next -> roles.list(people.in(person, new AccountId(group)), next).map(RoleEntry::of));
    return new RoleList(page.items(), Paging.cursorAfter(page));
  }

  @Get("/{name}")
  HttpResponse<RoleEntry> one(
      @Caller Person person, @PathVariable String group, @PathVariable String name) {
    ManageRoles.Listed role = roles.get(people.in(person, new AccountId(group)), name);
    return Versions.tagged(HttpResponse.ok(RoleEntry.of(role)), role.version());
  }

  @Put("/{name}")
  HttpResponse<RoleEntry> put(
      @Caller Person person,
      @PathVariable String group,
      @PathVariable String name,
      @Body RoleDefinition request,
      HttpRequest<?> http) {
    Saved<ManageRoles.Listed> saved =
        roles.put(
            people.in(person, new AccountId(group)),
            name,
            request.scopes(),
            request.description(),
            Versions.expectedBy(http));
    return Versions.tagged(
        SavedReply.of(saved, RoleEntry.of(saved.value())), saved.value().version());
  }

  @Delete(value = "/{name}", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void delete(
      @Caller Person person,
      @PathVariable String group,
      @PathVariable String name,
      HttpRequest<?> http) {
    roles.delete(people.in(person, new AccountId(group)), name, Versions.expectedBy(http));
  }
}
