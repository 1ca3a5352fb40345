package dev.storekey.adapters.web.workspace;

import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Versions;
import dev.storekey.adapters.web.http.reply.SavedReply;
import dev.storekey.adapters.web.workspace.RolesController.RoleDefinition;
import dev.storekey.adapters.web.workspace.RolesController.RoleEntry;
import dev.storekey.adapters.web.workspace.RolesController.RoleList;
import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.team.ManageRoles;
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
record PlatformRolesController(ManageRoles roles) {
  @Get
  RoleList list(
      @Caller PlatformReader reader,
      @PathVariable("account_id") String account,
      @RequestBean Paging paging) {
    Page<RoleEntry> page =
        paging.read(next -> roles.list(reader, new AccountId(account), next).map(RoleEntry::of));
    return new RoleList(page.items(), Paging.cursorAfter(page));
  }

  @Get("/{name}")
  HttpResponse<RoleEntry> one(
      @Caller PlatformReader reader,
      @PathVariable("account_id") String account,
      @PathVariable String name) {
    ManageRoles.Listed role = roles.get(reader, new AccountId(account), name);
    return Versions.tagged(HttpResponse.ok(RoleEntry.of(role)), role.version());
  }

  @Put("/{name}")
  HttpResponse<RoleEntry> put(
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @PathVariable String name,
      @Body RoleDefinition request,
      HttpRequest<?> http) {
    Saved<ManageRoles.Listed> saved =
        roles.put(
            operator,
            new AccountId(account),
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
      @Caller Operator operator,
      @PathVariable("account_id") String account,
      @PathVariable String name,
      HttpRequest<?> http) {
    roles.delete(operator, new AccountId(account), name, Versions.expectedBy(http));
  }
}
