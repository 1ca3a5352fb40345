package dev.storekey.adapters.web.workspace;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Versions;
import dev.storekey.adapters.web.workspace.RolesController.RoleDefinition;
import dev.storekey.adapters.web.workspace.RolesController.RoleEntry;
import dev.storekey.adapters.web.workspace.RolesController.RoleList;
import dev.storekey.application.team.DefineRoles;
import dev.storekey.application.team.ListRoles;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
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

@Controller("/api/v1/service/accounts/{account_id}/roles")
@ExecuteOn(TaskExecutors.BLOCKING)
record PlatformRolesController(KnownAccounts accounts, ListRoles roles, DefineRoles define) {
  @Get
  RoleList list(
      @Caller PlatformReader reader,
      @PathVariable("account_id") String account,
      @RequestBean Paging paging) {
    return RoleList.of(roles.of(reader, new AccountId(account)), paging);
  }

  @Get("/{name}")
  HttpResponse<RoleEntry> one(
      @Caller PlatformReader reader,
      @PathVariable("account_id") String account,
      @PathVariable String name) {
    return RoleEntry.reply(roles.of(reader, new AccountId(account)).named(name));
  }

  @Put("/{name}")
  HttpResponse<RoleEntry> put(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @PathVariable String name,
      @Body RoleDefinition request,
      HttpRequest<?> http) {
    return RoleEntry.reply(
        define.put(
            accounts.administeredBy(operator, new AccountId(account)),
            name,
            request.scopes(),
            request.description(),
            Versions.expectedBy(http)));
  }

  @Delete(value = "/{name}", consumes = MediaType.ALL)
  @Status(HttpStatus.NO_CONTENT)
  void delete(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @PathVariable String name,
      HttpRequest<?> http) {
    define.delete(
        accounts.administeredBy(operator, new AccountId(account)), name, Versions.expectedBy(http));
  }
}
